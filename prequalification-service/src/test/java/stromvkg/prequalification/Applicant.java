package stromvkg.prequalification;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.events.auction.BidAwarded;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.node.ObjectNode;

/** A registered bidder with its TSO, and the requests that stories make again and again. */
record Applicant(BidderId id, ApiClient api, ApiClient tso) {
    static final String REPRESENTATIVE = "Sample Representative";
    static final byte[] PDF = "%PDF-1.7 sample".getBytes(StandardCharsets.UTF_8);
    static final Map<String, Object> GRANT =
            Map.of("grant", true, "reasons", "All is there.", "doubtsSettledBy", "Seen in the live register.");
    static final Map<String, Object> REFUSE = Map.of("grant", false, "reasons", "Not cured.");

    static Applicant register(ServiceUnderTest service, String name) {
        BidderId id = new BidderId(name);
        Applicant applicant =
                new Applicant(id, service.as(Caller.bidder(id)), service.as(Caller.tso("clerk", ControlZone.TENNET)));
        applicant.api.put("/api/v1/bidder", details(name)).ok();
        return applicant;
    }

    static ObjectNode details(String name) {
        return (ObjectNode)
                Json.tree("""
                {"details": {"name": "%s", "address": {"street": "Weg 1", "postcode": "80331", "city": "München", "country": "DE"},
                  "naturalPerson": false, "nonUnionHolders": [], "seat": "München", "iban": "de89 3704 0044 0532 0130 00", "bic": "COBADEFFXXX",
                  "invoiceEmail": "rechnung@bidder.example", "taxId": "143/000/00000", "mastrNumber": "%s", "smallOrMedium": true,
                  "nuts2": "DE21", "naceGroup": "35.1",
                  "declarations": ["not-in-difficulty", "no-recovery-order", "register-entries-made", "will-report-changes"]},
                 "contact": {"representative": "%s", "phone": "+49 000 0000", "email": "person@bidder.example"}}""".formatted(name, Identifier.withMastrCheckDigit("ABR90000000001"), REPRESENTATIVE));
    }

    /** A finished run-of-river plant of 8 MW. */
    static ObjectNode plant() {
        return (ObjectNode) Json.tree("""
                {"name": "Wehr", "technology": "run-of-river", "installedMw": 8, "gridMw": 8, "gaseousFuel": false, "co2GramsPerKwh": 0,
                 "country": "DE", "state": "BY", "controlZone": "tennet", "street": "Am Wehr 1", "postcode": "85051", "city": "Ingolstadt",
                 "gridOperator": "TenneT TSO GmbH", "connectionPoint": "UW Süd", "voltage": "medium",
                 "furtherMastrNumbers": [], "componentOrigins": {},
                 "declarations": ["no-earlier-award", "no-other-funding", "register-entries-made", "meter-by-term-start",
                                  "load-profile-metered", "emission-limit-kept", "smart-meter"]}""");
    }

    static byte[] profile(String first, String last, int mw) {
        return Span.ofDays(LocalDate.parse(first), LocalDate.parse(last)).stream()
                .map(start -> start + "," + mw + "\n")
                .collect(Collectors.joining("", "start,power [MW]\n", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    Reply upload(String plant, String kind, byte[] content) {
        return api.post("/api/v1/plants/" + plant + "/evidence?kind=" + kind, content);
    }

    Reply apply(String what, String name, String kind, String bidDate) {
        Map<String, Object> request = new HashMap<>(Map.of(what, name, "kind", kind, "consent", true));
        request.put("bidDate", bidDate);
        return api.post("/api/v1/applications", request);
    }

    /** The path of a new application, below a party's area. */
    String applied(String what, String name, String kind, String bidDate) {
        return "/applications/"
                + apply(what, name, kind, bidDate).json().at("/application/id").asString();
    }

    Reply decide(String path, Object verdict) {
        return tso.post("/api/v1/backoffice" + path + "/decision", verdict);
    }

    Reply step(String path, String kind, String until) {
        Map<String, Object> step = new HashMap<>(Map.of("kind", kind, "text", "See the letter."));
        step.put("until", until);
        return tso.post("/api/v1/backoffice" + path + "/steps", step);
    }

    /** A full prequalification under § 33, on placeholders. */
    void prequalify(String plant) {
        api.post("/api/v1/plants/" + plant + "/placeholder-evidence").ok();
        decide(applied("plant", plant, "full", null), GRANT).ok();
    }

    BidAwarded award(String bid, String plant, int termYears) {
        return award(id, bid, plant, termYears);
    }

    static BidAwarded award(BidderId id, String bid, String plant, int termYears) {
        Plant won = new Plant(
                new PlantId(plant),
                id,
                Technology.RUN_OF_RIVER,
                BigDecimal.valueOf(8),
                BigDecimal.valueOf(8),
                null,
                "DE",
                FederalState.BY,
                ControlZone.TENNET,
                false,
                BigDecimal.ZERO);
        Obligation obligation = new Obligation(
                new BidId(bid),
                new RoundId("KA2"),
                RoundKind.CAPACITY,
                id,
                Money.of("50000"),
                termYears,
                false,
                List.of(new Obligation.Member(
                        won, BigDecimal.valueOf(8), new BigDecimal("0.5"), ReducedMw.of("4"), null, null)));
        return new BidAwarded(
                obligation,
                "KA2-" + bid,
                LocalDate.of(2029, 10, 1),
                LocalDate.of(2029, 11, 1),
                LocalDate.of(2029, 11, 8),
                Money.ZERO,
                Money.of("200000"));
    }
}
