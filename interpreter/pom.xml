<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stackmark</groupId>
    <artifactId>stackmark</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stackmark-interpreter</artifactId>
  <description>A modular Tcl 8.6 interpreter that depends on the JDK alone.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Linking a concatenation at run time costs start-up time, and much stack when an error is first worded. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Pfuzz -pl interpreter test-compile exec:exec -Dfuzz.target=script|expression|list|regexp -->
    <profile>
      <id>fuzz</id>
      <properties>
        <fuzz.target>script</fuzz.target>
        <fuzz.seconds>60</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${project.build.directory}/fuzz</workingDirectory>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>com.code_intelligence.jazzer.Jazzer</argument>
                <argument>--target_class=dev.stackmark.tcl.fuzz.ParserFuzzer</argument>
                <argument>--target_args=${fuzz.target}</argument>
                <argument>--instrumentation_includes=dev.stackmark.tcl.**</argument>
                <argument>-max_total_time=${fuzz.seconds}</argument>
                <argument>-max_len=200</argument>
                <argument>-timeout=20</argument>
              </arguments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
