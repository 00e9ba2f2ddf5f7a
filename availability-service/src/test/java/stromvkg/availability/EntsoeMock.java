package stromvkg.availability;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.MarketTime;

/** The Transparency Platform's price query on loopback: EXAA's series first, and repeated prices left out. */
final class EntsoeMock implements AutoCloseable {
    static final String TOKEN = "sample-token";

    private static final DateTimeFormatter PERIOD =
            DateTimeFormatter.ofPattern("uuuuMMddHHmm").withZone(ZoneOffset.UTC);
    private static final String NO_DATA = """
            <Acknowledgement_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-1:acknowledgementdocument:7:0">
            <Reason><code>999</code><text>No matching data found</text></Reason></Acknowledgement_MarketDocument>""";

    final Set<LocalDate> published = ConcurrentHashMap.newKeySet();
    /** The price of a published day, where it is not 100. */
    final Map<LocalDate, Integer> prices = new ConcurrentHashMap<>();

    /** Days on which EXAA's auction is out, and the coupled one is not. */
    final Set<LocalDate> exaaOnly = ConcurrentHashMap.newKeySet();

    volatile int noDataStatus = 200;
    volatile boolean busy;

    private final HttpServer server;

    EntsoeMock() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/api", this::answer).getServer().start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/api";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        Map<String, String> query = Stream.of(
                        exchange.getRequestURI().getQuery().split("&", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Instant start = PERIOD.parse(query.get("periodStart"), Instant::from);
        Instant end = PERIOD.parse(query.get("periodEnd"), Instant::from);
        String zone = query.get("in_Domain");
        boolean understood = "A44".equals(query.get("documentType")) && zone.equals(query.get("out_Domain"));
        StringBuilder found = new StringBuilder();
        for (LocalDate day :
                MarketTime.dayOf(start).datesUntil(MarketTime.dayOf(end)).toList()) {
            Instant from = MarketTime.startOf(day);
            Instant to = MarketTime.startOf(day.plusDays(1));
            if (published.contains(day) || exaaOnly.contains(day)) {
                found.append(series(zone, 2, from, to, 999));
            }
            if (published.contains(day)) {
                found.append(series(zone, 1, from, to, prices.getOrDefault(day, 100)));
            }
        }
        String body = found.isEmpty()
                ? NO_DATA
                : "<Publication_MarketDocument xmlns=\"urn:iec62325.351:tc57wg16:451-3:publicationdocument:7:3\"><type>A44</type>"
                        + found + "</Publication_MarketDocument>";
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        int status = !understood ? 400 : found.isEmpty() ? noDataStatus : 200;
        exchange.sendResponseHeaders(
                !TOKEN.equals(query.get("securityToken")) ? 401 : busy ? 429 : status, bytes.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(bytes);
        }
    }

    private static String series(String zone, int sequence, Instant start, Instant end, int price) {
        return """
                <TimeSeries><businessType>A62</businessType>
                <in_Domain.mRID codingScheme="A01">%1$s</in_Domain.mRID><out_Domain.mRID codingScheme="A01">%1$s</out_Domain.mRID>
                <contract_MarketAgreement.type>A01</contract_MarketAgreement.type>
                <currency_Unit.name>EUR</currency_Unit.name><price_Measure_Unit.name>MWH</price_Measure_Unit.name>
                <classificationSequence_AttributeInstanceComponent.position>%2$d</classificationSequence_AttributeInstanceComponent.position>
                <curveType>A03</curveType>
                <Period><timeInterval><start>%3$s</start><end>%4$s</end></timeInterval><resolution>PT15M</resolution>
                <Point><position>1</position><price.amount>%5$d</price.amount></Point></Period></TimeSeries>""".formatted(zone, sequence, start.atOffset(ZoneOffset.UTC), end.atOffset(ZoneOffset.UTC), price);
    }
}
