<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-blockhub">
    <comment>Blockhub saved work</comment>
    <sub-class-of type="application/json"/>
    <icon name="blockhub"/>
    <glob pattern="*.blockhub"/>
  </mime-type>
  <mime-type type="application/x-mps">
    <comment>Optimisation model in MPS format</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mps"/>
  </mime-type>
  <mime-type type="application/x-compressed-mps">
    <comment>Compressed optimisation model in MPS format</comment>
    <glob pattern="*.mps.gz"/>
    <glob pattern="*.mps.bz2"/>
    <glob pattern="*.mps.xz"/>
  </mime-type>
  <mime-type type="application/x-lp-model">
    <comment>Optimisation model in LP format</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lp"/>
  </mime-type>
  <mime-type type="application/x-gcg-decomposition">
    <comment>Block structure of an optimisation model</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.dec"/>
  </mime-type>
</mime-info>
