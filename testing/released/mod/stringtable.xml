<?xml version="1.0" encoding="utf-8"?>
<Project name="Glider"><Package name="Panel">
  <Key ID="STR_glider_fuel"><English>FUEL</English><German>SPRIT</German></Key>
</Package></Project>
