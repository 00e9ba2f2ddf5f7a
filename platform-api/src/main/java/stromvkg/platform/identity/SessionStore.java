package stromvkg.platform.identity;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;
import org.springframework.session.web.http.CookieHttpSessionIdResolver;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;
import stromvkg.chassis.security.ServiceSecret;
import stromvkg.chassis.web.Problems;

/**
 * Keeps the browsers' sessions in the database, for every instance and across restarts. A session holds tokens and
 * rescued forms, bid values among them, so each attribute is encrypted.
 */
@Configuration(proxyBeanMethods = false)
class SessionStore {
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(60);
    private static final int BEFORE_SECURITY = 0;

    private final SealedObjects sealed;

    SessionStore(ServiceSecret secret) {
        sealed = new SealedObjects(secret, "session");
    }

    @Bean
    JdbcIndexedSessionRepository sessionRepository(DataSource database, PlatformTransactionManager transactions) {
        GenericConversionService attributes = new GenericConversionService();
        attributes.addConverter(Object.class, byte[].class, sealed::seal);
        attributes.addConverter(new Opening(sealed));
        JdbcIndexedSessionRepository sessions =
                new JdbcIndexedSessionRepository(new JdbcTemplate(database), new TransactionTemplate(transactions));
        new PostgreSqlJdbcIndexedSessionRepositoryCustomizer().customize(sessions);
        sessions.setConversionService(attributes);
        sessions.setDefaultMaxInactiveInterval(IDLE_LIMIT);
        sessions.setIndexResolver(session -> Map.of());
        return sessions;
    }

    /** The API and the portal's own files have no session, and so cost no query. */
    @Bean
    FilterRegistrationBean<Filter> sessionFilter(JdbcIndexedSessionRepository repository) {
        CookieHttpSessionIdResolver cookies = new CookieHttpSessionIdResolver();
        cookies.setCookieSerializer(new SignedCookie(sealed));
        SessionRepositoryFilter<?> sessions = new SessionRepositoryFilter<>(repository);
        sessions.setHttpSessionIdResolver(cookies);
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            HttpServletRequest http = (HttpServletRequest) request;
            if (!PortalSecurity.isPage(http) || http.getRequestURI().startsWith("/assets/")) {
                chain.doFilter(request, response);
                return;
            }
            try {
                sessions.doFilter(request, response, chain);
            } catch (DataAccessException | TransactionException | ServletException e) {
                Problems.reply(e, (HttpServletResponse) response);
            }
        });
        registration.setOrder(BEFORE_SECURITY);
        return registration;
    }

    /** An attribute that cannot be opened is absent. */
    private record Opening(SealedObjects sealed) implements GenericConverter {
        @Override
        public Set<ConvertiblePair> getConvertibleTypes() {
            return Set.of(new ConvertiblePair(byte[].class, Object.class));
        }

        @Override
        public @Nullable Object convert(@Nullable Object stored, TypeDescriptor from, TypeDescriptor to) {
            return stored == null ? null : sealed.open((byte[]) stored).orElse(null);
        }
    }

    /** The id and its keyed digest, so that the ids in a copy of the database open no session. */
    private static final class SignedCookie extends DefaultCookieSerializer {
        private final SealedObjects sealed;

        SignedCookie(SealedObjects sealed) {
            this.sealed = sealed;
            setCookieName("stromvkg-session");
            setUseBase64Encoding(false);
            setSameSite("Lax");
        }

        @Override
        public void writeCookieValue(CookieValue cookie) {
            String id = cookie.getCookieValue();
            super.writeCookieValue(
                    id.isEmpty() ? cookie : new CookieValue(cookie.getRequest(), cookie.getResponse(), signed(id)));
        }

        @Override
        public List<String> readCookieValues(HttpServletRequest request) {
            return super.readCookieValues(request).stream()
                    .filter(value -> MessageDigest.isEqual(
                            value.getBytes(StandardCharsets.UTF_8),
                            signed(idIn(value)).getBytes(StandardCharsets.UTF_8)))
                    .map(SignedCookie::idIn)
                    .toList();
        }

        private String signed(String id) {
            return id + "." + sealed.digest(id);
        }

        private static String idIn(String cookie) {
            return cookie.replaceFirst("\\..*", "");
        }
    }
}
