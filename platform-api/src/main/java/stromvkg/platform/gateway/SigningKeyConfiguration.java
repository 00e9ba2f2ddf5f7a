package stromvkg.platform.gateway;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import stromvkg.chassis.security.TokenSigner;

/** The front door signs tokens only where it is given a key. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty("stromvkg.identity.signing-key")
class SigningKeyConfiguration {
    @Bean
    TokenSigner tokenSigner(@Value("${stromvkg.identity.signing-key}") String privateJwk) {
        return TokenSigner.parse(privateJwk);
    }
}
