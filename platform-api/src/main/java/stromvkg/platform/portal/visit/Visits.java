package stromvkg.platform.portal.visit;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.web.CorrelationFilter;
import stromvkg.platform.gateway.Gateway;
import stromvkg.platform.identity.Sessions;

/** Makes the {@link Visit} of a request. The language is the one chosen, else the browser's, else German. */
@Component
public class Visits {
    /** The parameter that chooses a language. */
    public static final String LANGUAGE = "lang";

    private static final String COOKIE = "stromvkg-language";

    private final Sessions sessions;
    private final Texts texts;
    private final Gateway gateway;

    Visits(Sessions sessions, Texts texts, Gateway gateway) {
        this.sessions = sessions;
        this.texts = texts;
        this.gateway = gateway;
    }

    public Visit of(HttpServletRequest request, HttpServletResponse response) {
        if (request.getAttribute(Visit.class.getName()) instanceof Visit known) {
            return known;
        }
        ApiClient api = gateway.client()
                .withHeader(CorrelationFilter.HEADER, CorrelationFilter.idOf(request))
                .withHeader("X-Forwarded-For", request.getRemoteAddr());
        Visit visit = new Visit(
                request,
                texts,
                language(request, response),
                sessions.of(request, response).orElse(null),
                api);
        request.setAttribute(Visit.class.getName(), visit);
        return visit;
    }

    private static Language language(HttpServletRequest request, HttpServletResponse response) {
        Optional<Language> chosen =
                Language.of(request.getMethod().equals("GET") ? request.getParameter(LANGUAGE) : null);
        chosen.ifPresent(language -> response.addHeader(
                HttpHeaders.SET_COOKIE,
                ResponseCookie.from(COOKIE, language.tag())
                        .path("/")
                        .httpOnly(true)
                        .sameSite("Lax")
                        .maxAge(Duration.ofDays(365))
                        .build()
                        .toString()));
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        return chosen.or(() -> Language.of(cookie == null ? null : cookie.getValue()))
                .or(() -> accepted(request))
                .orElse(Language.GERMAN);
    }

    private static Optional<Language> accepted(HttpServletRequest request) {
        return request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) == null
                ? Optional.empty()
                : Collections.list(request.getLocales()).stream()
                        .flatMap(locale -> Language.of(locale.getLanguage()).stream())
                        .findFirst();
    }
}
