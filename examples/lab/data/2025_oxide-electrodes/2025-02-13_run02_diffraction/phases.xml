<?xml version="1.0" encoding="UTF-8"?>
<phaseAnalysis radiation="Cu K-alpha">
  <peak hkl="222" position="30.58">
    <width>0.31</width>
  </peak>
  <peak hkl="400" position="35.46">
    <width>0.36</width>
  </peak>
</phaseAnalysis>
