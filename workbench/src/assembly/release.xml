<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <fileSets>
    <fileSet>
      <directory>src/release/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/release/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>../interpreter/src/main</directory>
      <outputDirectory>src/tcl</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../interpreter/src/test/tcl</directory>
      <outputDirectory>src/tcl/tests</outputDirectory>
    </fileSet>
  </fileSets>

  <!-- tcl/ is laid out like a built variant. It is not in bin/, where it would hide the system's tclsh. -->
  <files>
    <file>
      <source>../drivers/src/main/resources/dev/stackmark/drivers/intermodule/build/tclsh</source>
      <outputDirectory>tcl/bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../drivers/src/main/resources/dev/stackmark/drivers/intermodule/build/warmup.tcl</source>
      <outputDirectory>tcl/lib</outputDirectory>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
    </dependencySet>
    <dependencySet>
      <outputDirectory>tcl/lib</outputDirectory>
      <outputFileNameMapping>tcl.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.stackmark:stackmark-interpreter</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>licenses/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>LICENSE*</include>
          <include>THIRD-PARTY*</include>
          <include>META-INF/LICENSE*</include>
          <include>META-INF/NOTICE*</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
