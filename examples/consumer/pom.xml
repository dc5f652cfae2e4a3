<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own, which sees only what "mvn install" left in the local repository. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <convect.version>0.2.0</convect.version>
    <platform>linux-x86-64</platform>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- All that a solve needs. -->
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>solvers</artifactId>
      <version>${convect.version}</version>
    </dependency>
    <!-- Only to read case files and write JSON. -->
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>cases</artifactId>
      <version>${convect.version}</version>
    </dependency>
    <!-- CoolProp's native library, for the coolprop backend. -->
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>properties-core</artifactId>
      <version>${convect.version}</version>
      <classifier>coolprop-${platform}</classifier>
      <scope>runtime</scope>
    </dependency>

    <!-- The suites for a backend and a correlation of your own, and what they run on. -->
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>properties-core</artifactId>
      <version>${convect.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.convect</groupId>
      <artifactId>correlations</artifactId>
      <version>${convect.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>--enable-native-access=ALL-UNNAMED -Dguice_bytecode_gen_option=DISABLED</argLine>
          <!-- An empty cache, so that CoolProp can come only from the jar. -->
          <environmentVariables>
            <XDG_CACHE_HOME>${project.build.directory}/cache</XDG_CACHE_HOME>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Convect's own CI lints this example too. You need none of it. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <compilerArgs>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:ExcludedClasses=example.BackendTest,example.CorrelationTest,example.MainTest</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
