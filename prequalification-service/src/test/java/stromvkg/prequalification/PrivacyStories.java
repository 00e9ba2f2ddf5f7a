package stromvkg.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.prequalification.Applicant.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.EventChain;
import stromvkg.chassis.store.StoredEvent;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Contact;
import stromvkg.testkit.ServiceUnderTest;

abstract class PrivacyStories extends Stories {
    PrivacyStories(ServiceUnderTest service) {
        super(service);
    }

    @Test
    void noOtherBidderAndNoOtherTsoCanReadOrChangeAnything() {
        on("2028-05-01");
        Applicant owner = register(service, "Geheim");
        Stream.of("G1", "G2")
                .forEach(plant ->
                        owner.api().put("/api/v1/plants/" + plant, plant()).ok());
        owner.upload("G1", "technology", PDF).ok();
        Map<String, Object> pool = Map.of("name", "Geheim", "plants", List.of("G1", "G2"));
        owner.api().put("/api/v1/pools/GP", pool).ok();
        String application = owner.applied("pool", "GP", "full", null);
        service.receive("auction", owner.award("GB", "G1", 7));
        owner.api().post("/api/v1/completions/GB/submissions", Map.of()).ok();
        Applicant other = register(service, "Neugierig");
        ApiClient foreignTso = service.as(Caller.tso("foreign", ControlZone.AMPRION));
        String document = "/plants/G1/evidence/" + Sha256.of(PDF);
        List<String> objects = List.of(
                "/plants/G1",
                "/plants/G1/check",
                "/plants/G1/units",
                document,
                "/pools/GP",
                application,
                "/completions/GB");
        Supplier<List<String>> state = () -> objects.stream()
                .map(path -> owner.api().get("/api/v1" + path).ok().text())
                .toList();
        List<String> before = state.get();

        for (String path : objects) {
            assertThat(List.of(
                            owner.tso().get("/api/v1/backoffice" + path).status(),
                            other.api().get("/api/v1" + path).status(),
                            foreignTso.get("/api/v1/backoffice" + path).status(),
                            other.api().get("/api/v1/backoffice" + path).status()))
                    .as(path)
                    .containsExactly(200, 404, 404, 403);
        }
        for (String list : List.of("/plants", "/pools", "/applications", "/completions")) {
            assertThat(Stream.of(other.api().get("/api/v1" + list), foreignTso.get("/api/v1/backoffice" + list))
                            .map(reply -> reply.json().get("total").asInt()))
                    .as(list)
                    .containsExactly(0, 0);
        }
        Map<String, Object> step = Map.of("kind", "inspection", "text", "x");
        assertThat(Stream.of(
                                foreignTso.get("/api/v1/backoffice/bidders/Geheim"),
                                foreignTso.get("/api/v1/backoffice/bidders/Geheim/check"),
                                foreignTso.get("/api/v1/backoffice/bidders/Geheim/contact"),
                                foreignTso.post("/api/v1/backoffice" + application + "/steps", step),
                                foreignTso.post("/api/v1/backoffice" + application + "/decision", REFUSE),
                                foreignTso.post("/api/v1/backoffice/completions/GB/steps", step),
                                foreignTso.post("/api/v1/backoffice/completions/GB/decision", GRANT),
                                other.upload("G1", "other", PDF),
                                other.apply("plant", "G1", "full", null),
                                other.apply("pool", "GP", "full", null),
                                other.api()
                                        .post(
                                                "/api/v1/application-checks",
                                                Map.of("plant", "G1", "kind", "full", "consent", true)),
                                other.api().post("/api/v1/plants/G1/placeholder-evidence"),
                                other.api().put("/api/v1/plants/G1/units", PDF),
                                other.api().post("/api/v1/plants/G1/unit-exchanges", PDF),
                                other.api().delete("/api/v1" + document),
                                other.api().delete("/api/v1/pools/GP"),
                                other.api().delete("/api/v1" + application),
                                other.api().post("/api/v1" + application + "/responses", Map.of("text", "x")),
                                other.api().post("/api/v1/completions/GB/checks", Map.of()),
                                other.api().post("/api/v1/completions/GB/submissions", Map.of()))
                        .map(Reply::status))
                .containsOnly(404);
        assertThat(other.api().put("/api/v1/plants/G1", plant()).codes()).containsExactly("id-taken");
        assertThat(other.api().put("/api/v1/pools/GP", pool).codes()).containsExactly("id-taken");
        assertThat(other.api().put("/api/v1/pools/Mine", pool).codes()).startsWith("not-found", "not-found");
        assertThat(state.get()).isEqualTo(before);
    }

    @Test
    void aContactPersonIsErasedEverywhereAndTheChainStaysWhole() {
        Applicant bidder = register(service, "Vergesslich");
        bidder.api()
                .put(
                        "/api/v1/bidder",
                        Applicant.details("Vergesslich")
                                .putPOJO(
                                        "contact",
                                        new Contact("Erasable Person", "+49 000 0000", "vergesslich@bidder.example")))
                .ok();
        assertThat(bidder.api().get("/api/v1/bidder/contact").as(Contact.class).representative())
                .isEqualTo("Erasable Person");
        assertThat(tablesNaming("Erasable Person")).containsExactly("personal_data");
        List<String> before = recomputedChain();

        service.as(Caller.staff("regulator", Role.REGULATOR))
                .delete("/api/v1/admin/bidders/Vergesslich/contact")
                .ok();

        assertThat(tablesNaming("vergesslich@bidder.example")).isEmpty();
        assertThat(tablesNaming("Erasable Person")).isEmpty();
        assertThat(bidder.api().get("/api/v1/bidder/contact").status()).isEqualTo(404);
        assertThat(bidder.api().get("/api/v1/bidder").json().findValuesAsString("place"))
                .containsExactly("bidder/representative");
        assertThat(recomputedChain()).hasSizeGreaterThan(before.size()).startsWith(before.toArray(String[]::new));
    }

    /** Every link, worked out anew from the stored events; the published head has to be one of them. */
    private List<String> recomputedChain() {
        EventChain.Head head = service.as(Caller.staff("auditor", Role.AUDITOR))
                .get("/api/v1/public/chains/prequalification")
                .as(EventChain.Head.class);
        List<String> links = new ArrayList<>(List.of(EventChain.GENESIS));
        service.bean(JdbcClient.class)
                .sql("select e.* from event_chain c join event e on e.id = c.event_id order by position")
                .query((row, number) -> StoredEvent.from(row))
                .list()
                .forEach(event -> links.add(event.hashAfter(links.get(links.size() - 1))));
        assertThat(links.get((int) head.position())).isEqualTo(head.hash());
        return links;
    }

    private List<String> tablesNaming(String text) {
        JdbcClient jdbc = service.bean(JdbcClient.class);
        return jdbc
                .sql("select tablename from pg_tables where schemaname = current_schema()")
                .query(String.class)
                .list()
                .stream()
                .filter(table -> jdbc.sql("select exists (select from " + table + " t where strpos(t::text, ?) > 0)")
                        .param(text)
                        .query(Boolean.class)
                        .single())
                .toList();
    }
}
