package stromvkg.availability.entsoe;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.http.HttpStatus;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Span;

/** The Transparency Platform's query for energy prices (12.1.D, document type A44). */
final class EntsoeClient {
    private static final String DE_LU = "10Y1001A1001A82H";
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final int MAX_BYTES = 8 << 20;
    private static final DateTimeFormatter PERIOD =
            DateTimeFormatter.ofPattern("uuuuMMddHHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final URI address;
    private final String token;
    // It follows no redirect, which would carry the token to another host.
    private final HttpClient http =
            HttpClient.newBuilder().connectTimeout(TIMEOUT).build();

    EntsoeClient(URI address, String token) {
        if (!List.of("http", "https").contains(String.valueOf(address.getScheme()))
                || address.getQuery() != null
                || token.isBlank()) {
            throw new IllegalArgumentException(
                    "The ENTSO-E source needs an HTTP address without a query, and stromvkg.entsoe.token");
        }
        this.address = address;
        this.token = token;
    }

    /** The document for these days; none where the platform answers that it has no prices for them. */
    Optional<InputFile> dayAhead(LocalDate first, LocalDate last) throws IOException, InterruptedException {
        Span span = Span.ofDays(first, last);
        String name = "entsoe-" + first + (first.equals(last) ? "" : "-" + last) + ".xml";
        URI query = URI.create(address + "?documentType=A44&contract_MarketAgreement.type=A01&in_Domain=" + DE_LU
                + "&out_Domain=" + DE_LU
                + "&periodStart=" + PERIOD.format(span.start().start()) + "&periodEnd="
                + PERIOD.format(span.end().start())
                + "&securityToken=" + URLEncoder.encode(token, StandardCharsets.UTF_8));
        CompletableFuture<HttpResponse<InputStream>> answer = http.sendAsync(
                HttpRequest.newBuilder(query).timeout(TIMEOUT).build(), HttpResponse.BodyHandlers.ofInputStream());
        try {
            return answer.thenApplyAsync(response -> document(name, response))
                    .get(2 * TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new IOException(String.valueOf(e.getCause()), e);
        } catch (TimeoutException e) {
            if (answer.isDone()) {
                answer.join().body().close();
            }
            throw new IOException("the answer did not end in time", e);
        }
    }

    private static Optional<InputFile> document(String name, HttpResponse<InputStream> response) {
        try (InputStream in = response.body()) {
            byte[] content = in.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw new IOException("the answer is larger than " + (MAX_BYTES >> 20) + " MB");
            }
            InputFile file = new InputFile(name, content);
            int status = response.statusCode();
            // The platform has sent this answer with either status.
            if ((status == HttpStatus.OK.value() || status == HttpStatus.BAD_REQUEST.value())
                    && PriceReader.saysNoData(file)) {
                return Optional.empty();
            }
            if (status != HttpStatus.OK.value()) {
                throw new IOException("status " + status);
            }
            return Optional.of(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
