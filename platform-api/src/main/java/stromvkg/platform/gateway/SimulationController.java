package stromvkg.platform.gateway;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Function;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.Settings;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.operations.ClockPosition;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.TokenSigner;
import stromvkg.chassis.web.Calculation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** The routes of a demo or a {@code play}. A live platform does not have them. */
@RestController
@ConditionalOnBooleanProperty("stromvkg.simulated")
class SimulationController {
    private static final Duration TOKEN_LIFETIME = Duration.ofHours(12);

    record Token(String token) {}

    private final Gateway gateway;
    private final ObjectProvider<TokenSigner> signers;
    private final Settings settings;
    private final Clock clock;

    SimulationController(Gateway gateway, ObjectProvider<TokenSigner> signers, Settings settings, Clock clock) {
        this.gateway = gateway;
        this.signers = signers;
        this.settings = settings;
        this.clock = clock;
    }

    @Operation(summary = "Simulation only: a token for any caller")
    @Calculation
    @PostMapping("/api/v1/public/simulation/tokens")
    Token token(@RequestBody Caller caller) {
        TokenSigner signer = signers.getIfAvailable(() -> {
            throw Refusal.conflict(
                    Finding.of("external-provider", "This platform takes its tokens from an external provider."));
        });
        return new Token(signer.sign(
                caller, settings.tokens().issuer(), settings.tokens().audience(), TOKEN_LIFETIME));
    }

    /** The front door's clock moves last, so a move that was cut short can be repeated. */
    @Operation(summary = "Simulation only: move every service's clock forward")
    @Calculation
    @PutMapping("/api/v1/me/simulation/clock")
    synchronized ClockPosition moveClock(
            @RequestHeader(HttpHeaders.AUTHORIZATION) String authorization, @RequestBody ClockPosition wanted) {
        if (wanted.now().isBefore(clock.instant())) {
            throw Refusal.conflict(
                    Finding.of("clock-backwards", "The clock stands at " + clock.instant() + " and only moves forward.")
                            .at("now"));
        }
        Function<ApiClient, ClockPosition> move =
                service -> service.withHeader(HttpHeaders.AUTHORIZATION, authorization)
                        .put("/internal/clock", wanted)
                        .as(ClockPosition.class);
        gateway.backends().forEach((name, address) -> Gateway.ask(name, () -> move.apply(new ApiClient(address))));
        return move.apply(gateway.client());
    }
}
