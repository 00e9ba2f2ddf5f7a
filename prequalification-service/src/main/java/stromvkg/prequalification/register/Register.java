package stromvkg.prequalification.register;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Series;
import stromvkg.rules.prequalification.Evidence;
import stromvkg.rules.prequalification.Lookups;
import stromvkg.rules.prequalification.RegisterEntry;

/** The register as its imports have left it. A later import replaces the fields that it holds. */
@Projection
public class Register implements Lookups {
    /**
     * An export was imported.
     *
     * @param entriesSha256 of the entries that were read, as JSON
     */
    @EventType("prequalification.register-imported")
    record Imported(
            String fileName,
            String sha256,
            String entriesSha256,
            String format,
            int entries,
            Map<String, Integer> skipped,
            String by,
            Instant at) {}

    /** § 19: the TSOs have an agreement on plants in a country. */
    @EventType("prequalification.agreement-recorded")
    public record AgreementRecorded(String country, String reference, String by, Instant at) {}

    final ViewTable<RegisterEntry> entries;
    final ViewTable<Imported> imports;
    final ViewTable<AgreementRecorded> agreements;
    private final JdbcClient jdbc;
    private final Blobs blobs;

    Register(JdbcClient jdbc, Blobs blobs) {
        this.entries = new ViewTable<>(jdbc, "view_register_entry", RegisterEntry.class);
        this.imports = new ViewTable<>(jdbc, "view_register_import", Imported.class);
        this.agreements = new ViewTable<>(jdbc, "view_agreement", AgreementRecorded.class);
        this.jdbc = jdbc;
        this.blobs = blobs;
    }

    @Override
    public Series loadProfile(Evidence evidence) {
        return Series.fromBytes(blobs.get(Objects.requireNonNull(evidence.valuesSha256())));
    }

    @Override
    public Optional<RegisterEntry> registered(String mastrNumber) {
        return entries.find(mastrNumber);
    }

    @Override
    public boolean hasAgreementWith(String country) {
        return agreements.find(country).isPresent();
    }

    /** A row that gives only a storage capacity has no country and no capacity, and says nothing of class or status. */
    @EventHandler
    void on(Imported event) {
        jdbc.sql("""
                insert into view_register_entry as known (id, body)
                select entry->>'mastrNumber', jsonb_strip_nulls(entry) from jsonb_array_elements(?::jsonb) entry
                on conflict (id) do update set body = known.body || case
                  when excluded.body->'netMw' is null and excluded.body->'country' is null
                  then excluded.body - 'classes' - 'closed' else excluded.body end""")
                .param(new String(blobs.get(event.entriesSha256()), StandardCharsets.UTF_8))
                .update();
        imports.put(event.sha256() + "/" + event.at(), event);
    }

    @EventHandler
    void on(AgreementRecorded event) {
        agreements.put(event.country(), event);
    }
}
