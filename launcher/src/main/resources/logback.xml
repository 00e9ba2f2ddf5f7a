<configuration>
  <!-- Standard output is for results. A platform adds a log file in its data directory. -->
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <filter class="ch.qos.logback.classic.filter.ThresholdFilter"><level>ERROR</level></filter>
    <encoder><pattern>%level %msg%n%ex{1}</pattern></encoder>
  </appender>
  <logger name="stromvkg" level="INFO"/>
  <logger name="org.springdoc" level="ERROR"/>
  <logger name="org.axonframework.modelling.command.AbstractRepository" level="ERROR"/>
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <root level="WARN"><appender-ref ref="console"/></root>
</configuration>
