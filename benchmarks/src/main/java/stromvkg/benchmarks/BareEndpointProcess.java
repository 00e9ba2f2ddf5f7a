package stromvkg.benchmarks;

import java.nio.charset.StandardCharsets;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcClientAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.Settings;
import stromvkg.chassis.security.TokenCheck;

/** The least that a Spring service could do with a bid: check its token as the product does, and commit one row. */
@RestController
@Import(TokenCheck.class)
@EnableConfigurationProperties(Settings.class)
@ImportAutoConfiguration({
    TomcatServletWebServerAutoConfiguration.class,
    DispatcherServletAutoConfiguration.class,
    WebMvcAutoConfiguration.class,
    DataSourceAutoConfiguration.class,
    JdbcTemplateAutoConfiguration.class,
    JdbcClientAutoConfiguration.class
})
public final class BareEndpointProcess {
    static final String READY = "The bare endpoint is up";

    private final TokenCheck tokens;
    private final JdbcClient jdbc;

    BareEndpointProcess(TokenCheck tokens, JdbcClient jdbc) {
        this.tokens = tokens;
        this.jdbc = jdbc;
    }

    public static void main(String[] args) {
        SpringApplication.run(BareEndpointProcess.class, args);
        System.out.println(READY);
    }

    @PostMapping("/api/v1/rounds/{round}/bids")
    @ResponseStatus(HttpStatus.CREATED)
    String place(@RequestHeader(HttpHeaders.AUTHORIZATION) String authorization, @RequestBody byte[] bid) {
        long id = jdbc.sql("insert into taken_bid (bidder, content) values (?, ?) returning id")
                .params(tokens.callerOf(authorization).subject(), new String(bid, StandardCharsets.UTF_8))
                .query(Long.class)
                .single();
        return "{\"receipt\":\"" + id + "\"}";
    }
}
