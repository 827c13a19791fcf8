export const PROJECT_FILE_TEXT = `# Boresight's project file. Every key is optional, and paths start from this folder.
version = 1

# More folders to find headers and textures in. Those that CI lacks change its pictures.
# include = ["vendor"]

[test]
# snapshots = "snapshots"
# size = 512
# exclude = ["Debug"]

# Every page of every display is tested already. Add the states that those miss:
# [[test.case]]
# name = "steep climb"
# display = "HUD"
# set = { pitch = 40, speed = 180 }
`;

/** As a YAML string. GitHub would run what follows a dollar and two braces, unless those are its own text. */
const quoted = (text: string): string =>
  JSON.stringify(text).replace(/\$\{\{/g, (opening) => `${opening} '${opening}' }}`);

/** `projectPath` leads from the repository to the project. */
export const workflowText = (packageSpec: string, projectPath: string): string => `name: Boresight

on: [push, pull_request]

permissions:
  contents: read

jobs:
  pictures:
    runs-on: ubuntu-latest
    env:
      PACKAGE: ${quoted(packageSpec)}
      PROJECT: ${quoted(projectPath)}
    steps:
      - uses: actions/checkout@v4
        with:
          lfs: true
          submodules: true
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install Boresight
        run: npm install --global "$PACKAGE"
      - name: Compare the displays with their baselines
        run: boresight test "$PROJECT" --report "$RUNNER_TEMP/report"
      - name: Summarise
        if: always()
        run: test ! -f "$RUNNER_TEMP/report/summary.md" || cat "$RUNNER_TEMP/report/summary.md" >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: boresight-report
          path: \${{ runner.temp }}/report
`;
