<?xml version="1.0" encoding="UTF-8"?>
<!-- The sweep goal first lets the build run its tests once, to learn which they are and how they are launched. -->
<lifecycles>
  <lifecycle>
    <id>capture</id>
    <phases>
      <phase>
        <id>process-test-classes</id>
        <executions>
          <execution>
            <goals>
              <goal>prepare-agent</goal>
            </goals>
            <configuration>
              <mode>mixed</mode>
              <capture>true</capture>
            </configuration>
          </execution>
        </executions>
      </phase>
    </phases>
  </lifecycle>
</lifecycles>
