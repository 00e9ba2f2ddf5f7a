package stromvkg.platform.portal.prequalification;

import java.util.Arrays;
import java.util.List;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Link;
import stromvkg.rules.common.Coded;

/** The steps in which a plant is described. Each is a page below the plant's, and saves its own details. */
enum Step implements Coded {
    BASICS(
            "name",
            "technology",
            "installedMw",
            "gridMw",
            "controlZone",
            "country",
            "crossBorder",
            "mastrNumber",
            "furtherMastrNumbers",
            "maxHours",
            "maxHoursMw",
            "storageMwh",
            "gaseousFuel",
            "co2GramsPerKwh"),
    SITE(
            "street",
            "postcode",
            "city",
            "state",
            "parcelOrCoordinates",
            "gridOperator",
            "connectionPoint",
            "voltage",
            "marketLocationId",
            "meteringLocationId",
            "furtherLocationIds",
            "eic"),
    UNITS,
    PROGRESS(
            "commissionedOn",
            "realisationStatus",
            "expectedConnectionOn",
            "otherFunding",
            "siteGround",
            "earlierCapacityMw"),
    DECLARATIONS("declarations"),
    EVIDENCE,
    LOAD_PROFILE,
    APPLICATION;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    final List<String> fields;

    Step(String... fields) {
        this.fields = List.of(fields);
    }

    /** Where what a finding names is mended. */
    static Step mending(String field, String part) {
        return switch (field) {
            case "evidence" -> part.equals(LOAD_PROFILE.code()) ? LOAD_PROFILE : EVIDENCE;
            case "site" -> SITE;
            case "units" -> UNITS;
            case "componentOrigins" -> PROGRESS;
            default ->
                Arrays.stream(values())
                        .filter(step -> step.fields.contains(field))
                        .findFirst()
                        .orElse(BASICS);
        };
    }

    String page(Object plant) {
        return ApiClient.path("/bidder/plants/{}/{}", plant, code());
    }

    Link link(Object plant) {
        return Link.to("step." + code(), page(plant));
    }
}
