import { plainSource } from '@boresight/config';
import { asArray, asString, type Commands, type SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';

export function fileCommands(game: Game): Commands {
  const { files } = game;
  const preprocess = (path: SqfValue): string => files.handOver(files.read(asString(path)));
  const execVM = (parameters: SqfValue, path: SqfValue): SqfValue =>
    game.machine.scheduler.spawn(files.compile(asString(path)), parameters);
  return {
    unary: {
      preprocessFile: preprocess,
      preprocessFileLineNumbers: preprocess,
      loadFile(path) {
        const found = files.find(asString(path));
        return found ? files.handOver({ text: found.text, source: plainSource(found.file, found.text) }) : '';
      },
      fileExists: (path) => game.options.workspace.findAsset(asString(path)) !== undefined,
      compileScript(operand) {
        const [path, isFinal] = asArray(operand);
        const code = files.compile(asString(path));
        return isFinal === true ? code.asFinal() : code;
      },
      execVM: (path) => execVM([], path),
    },
    binary: { execVM },
  };
}
