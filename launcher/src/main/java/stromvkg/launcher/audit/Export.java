package stromvkg.launcher.audit;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import stromvkg.chassis.Service;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventChain;
import stromvkg.chassis.store.StoredEvent;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseWriter;
import stromvkg.formats.json.Json;
import stromvkg.launcher.up.Platform;
import stromvkg.launcher.up.Services;
import stromvkg.platform.gateway.MarketInfo;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Market;
import tools.jackson.databind.JsonNode;

/** Writes the bundle of a running platform. */
public final class Export {
    private final Platform platform;
    private final Path bundle;

    private Export(Platform platform, Path bundle) {
        this.platform = platform;
        this.bundle = bundle;
    }

    public static void write(Platform platform, Path bundle) throws IOException, SQLException {
        new Export(platform, bundle).write();
    }

    private void write() throws IOException, SQLException {
        ApiClient api = new ApiClient(platform.address());
        Map<String, EventChain.Head> heads = new TreeMap<>();
        for (Service service : Services.ALL) {
            EventChain.Head head =
                    api.get("/api/v1/public/chains/{}", service.name()).as(EventChain.Head.class);
            heads.put(service.name(), head);
            writeEvents(service, head);
        }
        RecordedEvents events = new RecordedEvents(bundle);
        AuctionCase auctions = AuctionExport.read(platform);
        if (!auctions.rounds().isEmpty()) {
            CaseWriter.write(DeliveryExport.read(events, this::blob, auctions), bundle);
            writeResults(events.statements().keySet());
        }
        Instant now = api.get("/api/v1/public/market").as(MarketInfo.class).now();
        writeJson(
                Manifest.FILE,
                new Manifest(
                        Manifest.FORMAT,
                        Release.VERSION,
                        now,
                        AuctionExport.readings(platform)
                                .on(MarketTime.dayOf(now))
                                .codes(),
                        heads));
        Checksums.write(bundle);
    }

    private void writeResults(Set<Integer> years) throws IOException {
        Market market = platform.data().market();
        List<RoundResult> rounds = AuctionExport.results(platform);
        writeJson(Manifest.resultFile(market, market.firstDeliveryYear().startYear()), Map.of("rounds", rounds));
        ApiClient auditor = platform.as(Caller.staff("export", Role.AUDITOR));
        for (int year : years) {
            JsonNode figures =
                    auditor.get("/api/v1/backoffice/settlement/years/{}", year).json();
            writeJson(Manifest.resultFile(market, year), new TreeMap<>(Map.of("rounds", rounds, "year", figures)));
        }
    }

    private void writeEvents(Service service, EventChain.Head head) throws IOException, SQLException {
        Path file = bundle.resolve(RecordedEvents.fileOf(service.name()));
        Files.createDirectories(file.getParent());
        try (Connection connection = platform.wiring().connect(service);
                PreparedStatement query = connection.prepareStatement(
                        "select * from event_chain c join event e on e.id = c.event_id where position <= ? order by position");
                BufferedWriter out = Files.newBufferedWriter(file)) {
            connection.setAutoCommit(false);
            query.setFetchSize(500);
            query.setLong(1, head.position());
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    out.write(Json.write(
                                    new Link(rows.getLong("position"), StoredEvent.from(rows), rows.getString("hash")))
                            + "\n");
                }
            }
        }
    }

    /** A series of the availability service, by the hash in its event. */
    private byte[] blob(String hash) {
        return platform.bean(Services.named("availability"), Blobs.class).get(hash);
    }

    private void writeJson(String name, Object content) throws IOException {
        Files.writeString(bundle.resolve(name), Json.pretty(content) + "\n");
    }
}
