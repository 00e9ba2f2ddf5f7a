package stromvkg.launcher.curtailment;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import stromvkg.api.curtailment.Receipt;
import stromvkg.api.curtailment.ReliefUploadsApi;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.TypedCalls;
import stromvkg.launcher.play.SeriesCsv;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.curtailment.Assurance;
import stromvkg.rules.curtailment.Charges;
import stromvkg.rules.curtailment.ReliefEvidence;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.curtailment.SmallLoad;
import stromvkg.rules.curtailment.UnitProfile;
import stromvkg.rules.curtailment.UnitTerms;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Identifier;
import tools.jackson.databind.JsonNode;

/** What one participant and the TSOs do through the API, in a play and in the demo. */
final class ReliefCalls {
    static final String OWN = "/api/v1/curtailment";
    static final String BACK_OFFICE = "/api/v1/backoffice/curtailment";

    private static final String PLACEHOLDER = "Placeholder: generated, and taken as given";

    private final Stage stage;
    private final BidderId bidder;

    ReliefCalls(Stage stage, BidderId bidder) {
        this.stage = stage;
        this.bidder = bidder;
    }

    /** A unit's master data, with placeholders for its numbers; {@code serial} keeps them apart from those of others. */
    static UnitProfile profile(
            int serial, String name, ReliefKind kind, UnitTerms terms, BigDecimal ratedKw, BigDecimal fixedCharges) {
        boolean group = kind == ReliefKind.GROUP;
        LocalDate commissioned = LocalDate.of(2000, 1, 1);
        return new UnitProfile(
                name,
                kind,
                terms.region().districts().get(0),
                terms.region().zone(),
                commissioned,
                group ? null : ratedKw,
                group ? null : marketLocation(serial),
                group ? null : meteringLocation(serial),
                "9900000000000",
                false,
                terms.ramps(),
                terms.bidPrice(),
                new Charges(terms.variableCharges(), fixedCharges),
                kind == ReliefKind.SELF_CONSUMPTION
                        ? new UnitProfile.Renewable(
                                Technology.WIND_ONSHORE,
                                commissioned,
                                marketLocation(0),
                                "9900000000000",
                                UnitProfile.RedispatchModel.FORECAST)
                        : null,
                Assurance.requiredOf(kind));
    }

    static String marketLocation(int serial) {
        return Identifier.withMarketLocationCheckDigit(String.format(Locale.ROOT, "9913%06d", serial));
    }

    static String meteringLocation(int serial) {
        return String.format(Locale.ROOT, "DE00000000000PLACEHOLDER13K%06d", serial);
    }

    ApiClient participant() {
        return stage.bidder(bidder);
    }

    ApiClient tso(ControlZone zone) {
        return stage.tso(zone, 1);
    }

    void apply(ReliefUnitId unit, UnitProfile profile, List<SmallLoad> loads) {
        String path = ApiClient.path(OWN + "/units/{}", unit);
        participant().put(path, profile).ok();
        loads.forEach(load -> participant().post(path + "/loads", load).ok());
        ReliefEvidence.requiredOf(profile)
                .forEach(kind -> participant()
                        .put(
                                path + "/documents/" + kind.code() + "?name=placeholder.txt",
                                PLACEHOLDER.getBytes(StandardCharsets.UTF_8))
                        .ok());
        participant().post(path + "/submission").ok();
    }

    void register(ReliefUnitId unit, ControlZone zone) {
        tso(zone)
                .post(
                        ApiClient.path(BACK_OFFICE + "/units/{}/registration", unit),
                        new TreeMap<>(Map.of(
                                "frameworkContract",
                                PLACEHOLDER,
                                "additionalityMet",
                                true,
                                "communicationTested",
                                true,
                                "settlementDataTested",
                                true,
                                "rampsRecognised",
                                true)))
                .ok();
    }

    void setMargin(ReliefRegion region, SafetyMargin margin) {
        tso(region.zone())
                .put(BACK_OFFICE + "/regions/" + region + "/safety-margin", margin)
                .ok();
    }

    void forecast(ReliefRegion region, Series forecast) {
        upload(tso(region.zone()), BACK_OFFICE + "/forecasts?subject=" + region, "power [MW]", forecast);
    }

    void potential(ReliefUnitId unit, Series potential) {
        upload(participant(), ApiClient.path(OWN + "/potentials?subject={}", unit), "power [MW]", potential);
    }

    void meter(ReliefUnitId unit, Series meter) {
        upload(participant(), ApiClient.path(OWN + "/meter-data?subject={}", unit), "power [MW]", meter);
    }

    void dayAhead(ControlZone zone, Series prices) {
        upload(tso(zone), BACK_OFFICE + "/day-ahead-prices", "DE-LU [EUR/MWh]", prices);
    }

    void idAep(ControlZone zone, Series index) {
        upload(tso(zone), BACK_OFFICE + "/id-aep", "ID-AEP [EUR/MWh]", index);
    }

    /** The paths of the units' days for which something is allocated. */
    List<String> allocatedOn(LocalDate day) {
        return participant().getAll(OWN + "/allocations?day=" + day, JsonNode.class).stream()
                .filter(row -> row.get("allocatedMwh").asDecimal().signum() > 0)
                .map(row -> ApiClient.path(OWN + "/units/{}/days/{}", row.get("unit"), day))
                .toList();
    }

    void confirm(LocalDate day) {
        allocatedOn(day)
                .forEach(path -> participant().post(path + "/confirmation").ok());
    }

    void proveRefusals(LocalDate day) {
        allocatedOn(day)
                .forEach(path -> participant()
                        .post(path + "/refusal", Map.of("proof", PLACEHOLDER))
                        .ok());
    }

    /** Returns the drafts' ids. */
    List<String> prepare(ControlZone zone, Map<String, Object> order) {
        return tso(zone)
                .post(BACK_OFFICE + "/statements", new TreeMap<>(order))
                .json()
                .get("drafts")
                .valueStream()
                .map(draft -> draft.get("id").asString())
                .toList();
    }

    void release(ControlZone zone, List<String> drafts) {
        drafts.forEach(id -> stage.tso(zone, 2)
                .post(BACK_OFFICE + "/statements/" + id + "/release")
                .ok());
    }

    /** A case is taken as given, so the TSO accepts what waits for its review. */
    private void upload(ApiClient sender, String path, String header, Series series) {
        if (!series.isEmpty()) {
            sender.post(path, SeriesCsv.of(Map.of(header, series))).as(Receipt.class).uploads().stream()
                    .filter(upload -> upload.status() == UploadStatus.WAITING)
                    .forEach(upload -> TypedCalls.of(ReliefUploadsApi.class, tso(upload.zone()), "/api/v1/backoffice")
                            .review(upload.id(), new ReliefUploadsApi.Review(true, PLACEHOLDER)));
        }
    }
}
