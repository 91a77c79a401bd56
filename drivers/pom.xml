<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stackmark</groupId>
    <artifactId>stackmark</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>stackmark-drivers</artifactId>
  <description>The workspace, variant builds, and sweeps with their workers.</description>

  <dependencies>
    <dependency>
      <groupId>dev.stackmark</groupId>
      <artifactId>stackmark-interpreter</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.stackmark</groupId>
      <artifactId>stackmark-recorder</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
