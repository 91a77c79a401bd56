<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stackmark</groupId>
    <artifactId>stackmark</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stackmark-drivers</artifactId>
  <description>Variant builds, sweeps with their workers, and watching.</description>

  <properties>
    <!-- These tests mostly wait for processes, or run code too briefly for the optimising compiler to pay. -->
    <forkCount>2</forkCount>
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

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
      <groupId>dev.stackmark</groupId>
      <artifactId>stackmark-records</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.stackmark</groupId>
      <artifactId>stackmark-shrinker</artifactId>
    </dependency>
    <!-- Not used here: projects that get @StackBudget through this artifact go on doing so. -->
    <dependency>
      <groupId>dev.stackmark</groupId>
      <artifactId>stackmark-junit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <!-- Needed at run time too: variant builds compile the interpreter's annotated sources. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <!-- Optional, so that a project which uses @StackBudget keeps its own JUnit. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- What `stackmark init` unpacks into work/src/tcl. -->
      <resource>
        <directory>../interpreter/src/main</directory>
        <targetPath>bundled-tcl</targetPath>
      </resource>
      <resource>
        <directory>../interpreter/src/test/tcl</directory>
        <targetPath>bundled-tcl/tests</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- Copies of source files that were since renamed would break variant builds. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>forget-bundled-sources</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}/bundled-tcl</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
