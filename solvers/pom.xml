<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.convect</groupId>
    <artifactId>convect-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>solvers</artifactId>
  <description>Convection problems, Geometry x Flow x Wall, and their solutions.</description>

  <properties>
    <module.name>org.convect.solvers</module.name>
    <!-- Moditect refuses the jar of an earlier build, which has its descriptor already. -->
    <maven.jar.forceCreation>true</maven.jar.forceCreation>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>properties-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>correlations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>properties-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>correlations</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Guice does not declare the modules that it needs, so on the module path nothing would resolve them. -->
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.3.0.Final</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>add-module-info</goal>
            </goals>
            <configuration>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <module>
                <moduleInfoSource>
                  open module org.convect.solvers {
                    requires transitive org.convect.base;
                    requires transitive org.convect.correlations;
                    requires transitive org.convect.properties;
                    requires transitive com.google.guice;
                    requires com.google.common;
                    requires jakarta.inject;
                    exports org.convect.solvers;
                    exports org.convect.solvers.design;
                  }
                </moduleInfoSource>
              </module>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetClasses>org.convect.solvers.*</targetClasses>
              <!-- Switches QuickListing on. -->
              <jvmArgs combine.children="append">
                <arg>-Djunit.jupiter.extensions.autodetection.enabled=true</arg>
              </jvmArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
