<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-konvolut">
    <comment>Konvolut project</comment>
    <comment xml:lang="de">Konvolut-Projekt</comment>
    <icon name="konvolut"/>
    <glob pattern="*.konvolut"/>
    <magic priority="60">
      <match type="string" offset="68" value="KNVL"/>
    </magic>
  </mime-type>
</mime-info>
