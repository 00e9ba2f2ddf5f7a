package stromvkg.chassis.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import stromvkg.chassis.security.Unauthenticated;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Turns whatever a route throws into a {@link Problem}. */
@RestControllerAdvice
public class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    /** PostgreSQL's codes for a text with a NUL character. */
    private static final Set<String> UNSTORABLE_TEXT = Set.of("22021", "22P05");

    @ExceptionHandler(Exception.class)
    void handle(Exception exception, HttpServletResponse response) throws Exception {
        if (response.isCommitted()) {
            // The server then breaks the connection, so that half an answer does not pass for a whole one.
            throw exception;
        }
        reply(exception, response);
    }

    /** Answers with the problem, unless the answer is already on its way. */
    public static void reply(Exception exception, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        Problem problem = of(exception);
        byte[] body = Json.MAPPER.writeValueAsBytes(problem);
        response.resetBuffer();
        response.setStatus(problem.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        switch (HttpStatus.valueOf(problem.status())) {
            case UNAUTHORIZED -> response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            case TOO_MANY_REQUESTS, SERVICE_UNAVAILABLE ->
                response.setHeader(
                        HttpHeaders.RETRY_AFTER,
                        String.valueOf(exception instanceof NotAdmitted later ? later.retryAfter.toSeconds() : 1));
            default -> {}
        }
        response.getOutputStream().write(body);
    }

    /** The problem that the exception stands for; one that nobody foresaw is logged. */
    public static Problem of(Exception exception) {
        for (Throwable cause = exception; cause != null; cause = cause.getCause()) {
            Optional<Problem> known = known(cause);
            if (known.isPresent()) {
                return known.get();
            }
        }
        LOG.error("A request failed", exception);
        return problem(
                HttpStatus.INTERNAL_SERVER_ERROR,
                Finding.of("internal-error", "The request failed, and nothing was stored.")
                        .withRemedy("Give the operator the reply's Correlation-Id."));
    }

    private static Optional<Problem> known(Throwable cause) {
        if (cause instanceof Refusal refusal) {
            return Optional.of(Problem.of(statusOf(refusal.kind()), refusal.findings()));
        }
        if (cause instanceof NotAdmitted later) {
            return Optional.of(later.problem);
        }
        if (cause instanceof Unauthenticated) {
            return Optional.of(problem(
                    HttpStatus.UNAUTHORIZED, Finding.of("unauthenticated", String.valueOf(cause.getMessage()))));
        }
        if (cause instanceof MethodArgumentTypeMismatchException mismatch) {
            String reason = NestedExceptionUtils.getMostSpecificCause(mismatch).getMessage();
            return Optional.of(problem(
                    HttpStatus.BAD_REQUEST,
                    Finding.of("invalid-value", "The value cannot be read: " + reason)
                            .at(mismatch.getName())));
        }
        if (cause instanceof HttpMessageNotReadableException) {
            return Optional.of(problem(
                    HttpStatus.BAD_REQUEST, Finding.of("unreadable-body", "The body is missing or cannot be read.")));
        }
        if (cause instanceof ErrorResponse error) {
            HttpStatus status = HttpStatus.valueOf(error.getStatusCode().value());
            String detail = Objects.requireNonNullElse(error.getBody().getDetail(), status.getReasonPhrase());
            String code = status.name().toLowerCase(Locale.ROOT).replace('_', '-');
            return Optional.of(problem(
                    status, Finding.of(code, status == HttpStatus.NOT_FOUND ? "There is no such route." : detail)));
        }
        if (cause instanceof SQLException sql && UNSTORABLE_TEXT.contains(String.valueOf(sql.getSQLState()))) {
            return Optional.of(problem(
                    HttpStatus.UNPROCESSABLE_CONTENT, Finding.of("invalid-value", "A text holds a NUL character.")));
        }
        if (cause instanceof TransientDataAccessException
                || cause instanceof DataAccessResourceFailureException
                || cause instanceof TransactionException) {
            LOG.warn("The database did not serve a request: {}", cause.toString());
            return Optional.of(problem(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    Finding.of("try-again", "The database is busy or out of reach.")
                            .withRemedy("Repeat the request, a write with the same Idempotency-Key.")));
        }
        return Optional.empty();
    }

    private static HttpStatus statusOf(Refusal.Kind kind) {
        return switch (kind) {
            case INVALID -> HttpStatus.UNPROCESSABLE_CONTENT;
            case CONFLICT -> HttpStatus.CONFLICT;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
        };
    }

    private static Problem problem(HttpStatus status, Finding finding) {
        return Problem.of(status, List.of(finding));
    }
}
