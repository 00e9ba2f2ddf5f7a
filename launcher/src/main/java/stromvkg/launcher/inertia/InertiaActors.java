package stromvkg.launcher.inertia;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.formats.json.Json;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.FixedPrice;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.InertiaResult;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.ShortPeriod;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A provider and its TSO, taking the scheme's steps through the API. */
record InertiaActors(Stage stage, BidderId bidder, ControlZone zone) {
    static final String PROVIDER = "/api/v1/inertia";
    static final String TSO = "/api/v1/backoffice/inertia";

    private static final Map<String, Object> GRANT = Map.of("grant", true);

    ApiClient provider() {
        return stage.bidder(bidder);
    }

    ApiClient tso() {
        return stage.tso(zone, 1);
    }

    void publishPrices(DayPeriod days, Map<InertiaProduct, FixedPrice> prices, ShortPeriod shortPeriod) {
        tso().post(
                        TSO + "/prices",
                        new TreeMap<>(
                                Map.of("days", days, "prices", new TreeMap<>(prices), "shortPeriod", shortPeriod)))
                .ok();
    }

    void concludeContract() {
        JsonNode contract =
                provider().post(PROVIDER + "/contracts", Map.of("zone", zone)).json();
        tso().post(ApiClient.path(TSO + "/contracts/{}/decision", contract.get("id")), GRANT)
                .ok();
    }

    void register(TechnicalUnit unit, String name) {
        ObjectNode data = Json.MAPPER.valueToTree(unit);
        data.put("name", name).put("zone", zone.code()).remove("id");
        provider().put(ApiClient.path(PROVIDER + "/units/{}", unit.id()), data).ok();
        tso().post(ApiClient.path(TSO + "/units/{}/decision", unit.id()), GRANT).ok();
    }

    void formGroup(InertiaUnitId id, String name, List<TechnicalUnit> members) {
        List<InertiaUnitId> ids = members.stream().map(TechnicalUnit::id).toList();
        provider()
                .post(PROVIDER + "/groups", new TreeMap<>(Map.of("id", id, "name", name, "members", ids)))
                .ok();
    }

    void offer(
            InertiaUnitId unit,
            InertiaProduct product,
            InertiaDirection direction,
            BigDecimal inertiaMws,
            DayPeriod term) {
        provider()
                .post(
                        PROVIDER + "/offers",
                        new TreeMap<>(Map.of(
                                "unit",
                                unit,
                                "product",
                                product,
                                "direction",
                                direction,
                                "inertiaMws",
                                inertiaMws,
                                "term",
                                term)))
                .ok();
    }

    /** The file as the service has it afterwards. */
    JsonNode deliver(OperatingFile file) {
        return provider()
                .post(ApiClient.path(PROVIDER + "/files?name={}", file.name()), file.toCsv())
                .json();
    }

    /** The TSO accepts whatever its check has found. */
    void deliverAndAccept(OperatingFile file) {
        JsonNode delivered = deliver(file);
        if (delivered.get("status").asString().equals("in-review")) {
            tso().post(
                            ApiClient.path(
                                    TSO + "/files/{}/{}/versions/{}/decision",
                                    file.unit(),
                                    delivered.get("month"),
                                    delivered.get("versions").size()),
                            GRANT)
                    .ok();
        }
    }

    /** The ids of the provider's offers, in the order in which they were made. */
    List<String> offers() {
        return provider().getAll(PROVIDER + "/offers", JsonNode.class).stream()
                .map(offer -> offer.get("id").asString())
                .toList();
    }

    void settle(String offer, int year) {
        String period = ApiClient.path(TSO + "/offers/{}/periods/{}", offer, year);
        JsonNode draft = tso().post(period + "/draft", Map.of()).json();
        stage.tso(zone, 2)
                .post(period + "/release", Map.of("gross", draft.get("gross")))
                .ok();
    }

    /** The figures of the period's latest statement. */
    InertiaResult settled(String offer, int year) {
        JsonNode number = provider()
                .get(PROVIDER + "/statements?offer={}&year={}", offer, year)
                .json()
                .requiredAt("/items/0/number");
        return provider().get(PROVIDER + "/statements/{}/result", number).as(InertiaResult.class);
    }
}
