package stromvkg.platform.identity;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.oauth2.client.oidc.web.logout.OidcClientInitiatedLogoutSuccessHandler;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.filter.DelegatingFilterProxy;
import stromvkg.chassis.Settings;

/**
 * Sessions, CSRF protection and the content security policy of the pages. The API has no sessions and never passes
 * here: the chassis checks its tokens. A page can show only what the API gives to its user's token.
 */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
@EnableConfigurationProperties(IdentitySettings.class)
public class PortalSecurity {
    /** The session attribute with the page to show after signing in. */
    public static final String RETURN_TO = "portal.return-to";

    /** The page that is forwarded a form without a valid CSRF token. */
    public static final String FORM_EXPIRED = "/form-expired";

    public static final String SIGN_IN_FAILED = "/sign-in-failed";

    private static final String CHAIN = "springSecurityFilterChain";
    private static final Pattern NO_PAGE = Pattern.compile("/(api|internal|routes|v3/api-docs|actuator)(/.*)?");

    public static boolean isPage(HttpServletRequest request) {
        return !NO_PAGE.matcher(request.getRequestURI()).matches();
    }

    @Bean
    @Order(2)
    SecurityFilterChain portalChain(
            HttpSecurity http, PortalClient client, Sessions sessions, IdentitySettings identity, Settings settings) {
        OidcClientInitiatedLogoutSuccessHandler signedOut = new OidcClientInitiatedLogoutSuccessHandler(client);
        signedOut.setPostLogoutRedirectUri("{baseUrl}/");
        // Signing out is a form whose answer leads on to an external provider.
        String provider = identity.isEmbedded() || !identity.offersSignIn()
                ? ""
                : " " + URI.create(settings.tokens().issuer()).resolve("/");
        return http.oauth2Login(login -> login.loginPage(PortalClient.START)
                        .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                        .successHandler((request, response, user) -> {
                            if (sessions.of(request, response).isEmpty()) {
                                // The provider knows the person, but their token names no role: asking it again would
                                // go round in circles.
                                request.getSession().invalidate();
                                response.sendRedirect(SIGN_IN_FAILED);
                                return;
                            }
                            Object page = request.getSession().getAttribute(RETURN_TO);
                            request.getSession().removeAttribute(RETURN_TO);
                            request.getSession().removeAttribute(EmbeddedProvider.SIGNED_IN);
                            response.sendRedirect(page == null ? "/me" : page.toString());
                        })
                        .failureHandler((request, response, failure) -> {
                            request.getSession().removeAttribute(EmbeddedProvider.SIGNED_IN);
                            response.sendRedirect(SIGN_IN_FAILED);
                        }))
                .logout(logout -> logout.logoutUrl("/sign-out").logoutSuccessHandler(signedOut))
                .requestCache(AbstractHttpConfigurer::disable)
                .exceptionHandling(failures -> failures.accessDeniedPage(FORM_EXPIRED))
                .headers(headers -> headers.referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .contentSecurityPolicy(policy -> policy.policyDirectives(
                                "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                                        + " font-src 'self'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'"
                                        + provider)))
                .build();
    }

    /** Ids stand in paths and may hold these characters; no rule here depends on a path's spelling. */
    @Bean
    HttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowSemicolon(true);
        firewall.setAllowUrlEncodedPercent(true);
        return firewall;
    }

    @Bean
    DelegatingFilterProxyRegistrationBean pagesOnly(WebApplicationContext context) {
        DelegatingFilterProxyRegistrationBean registration = new DelegatingFilterProxyRegistrationBean(CHAIN) {
            @Override
            public DelegatingFilterProxy getFilter() {
                return new PagesOnly(context);
            }
        };
        registration.setDispatcherTypes(DispatcherType.REQUEST);
        return registration;
    }

    private static final class PagesOnly extends DelegatingFilterProxy {
        PagesOnly(WebApplicationContext context) {
            super(CHAIN, context);
        }

        /** Tomcat starts before the chain exists; it is looked up at the first request. */
        @Override
        protected void initFilterBean() {}

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            if (!isPage((HttpServletRequest) request)) {
                chain.doFilter(request, response);
            } else {
                super.doFilter(request, response, chain);
            }
        }
    }
}
