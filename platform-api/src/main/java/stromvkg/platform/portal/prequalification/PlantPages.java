package stromvkg.platform.portal.prequalification;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.prequalification.DetailsForm;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The list of plants, their import, and a plant's record. */
@Controller
class PlantPages {
    @MenuEntry(label = "plants", order = 210)
    @PageMapping({"/bidder/plants", "/backoffice/plants"})
    Screen plants(Visit visit) {
        return Screen.of("plants")
                .actions(
                        Link.to("plant.new", "/bidder/plant-registration").primary(),
                        Link.to("plant.import", "/bidder/plant-imports"))
                .add(columns(Table.from("~/plants"), visit)
                        .link("pool", "~/pools/{pool}")
                        .empty("plants.none"));
    }

    @PageMapping("/bidder/plant-imports")
    Screen importPlants() {
        return Screen.of("plant.import")
                .under("plants", "/bidder/plants")
                .actions(template("plants"))
                .add(Form.post("plant.import.submit", "/api/v1/plant-imports?name={file}&" + PlantFile.ENDING)
                        .file("file")
                        .label("plant-table")
                        .checkbox(PlantFile.END_PREQUALIFICATION)
                        .show(ids -> Block.all(
                                Note.success("plant.imported", ids.size()),
                                Block.actions(Link.to("plants", "/bidder/plants")))));
    }

    @PageMapping({"/bidder/plants/{id}", "/backoffice/plants/{id}"})
    Screen plant(Visit visit, @PathVariable String id) {
        PlantFile plant = PlantFile.of(visit, id);
        JsonNode check = visit.get("~/plants/{}/check", id);
        return Screen.of("named", plant.name())
                .under("plants", "~/plants")
                .actions(
                        Cell.badge("prequalification", plant.prequalification(visit.today())),
                        Link.to("plant.edit", Step.BASICS.page(id)),
                        Link.to("apply", Step.APPLICATION.page(id))
                                .primary()
                                .when(!plant.prequalification(visit.today()).equals("full")))
                .add(
                        Section.of("plant.details", details(visit, plant)),
                        Section.of("comparison", Comparisons.ofPlant(visit, id)),
                        Section.of("step.evidence", EvidencePages.documents(plant, false), measurements(plant)),
                        Section.of(
                                "plant.applications",
                                ApplicationPages.columns(Table.from("~/applications?plant={}", id), visit)
                                        .date("decisionBy")
                                        .status("status")
                                        .empty("applications.none")),
                        Section.of("for-a-bid", forBid(visit, plant, check)).folded());
    }

    static Link template(String name) {
        return Link.download("template", "/api/v1/public/prequalification-templates/{}", name);
    }

    static Table columns(Table table, Visit visit) {
        table.link("id", "~/plants/{id}").text("details.name");
        return OrganisationPages.withBidder(table, visit)
                .code("details.technology")
                .number("details.installedMw", "MW")
                .computed(
                        "prequalification",
                        row -> visit.code("prequalification", new PlantFile(row).prequalification(visit.today())));
    }

    /** The ways to a plant's load profile and units, where it has them. */
    static Block measurements(PlantFile plant) {
        boolean measured = plant.json().get("evidence").valueStream().anyMatch(item -> item.hasNonNull("valuesSha256"));
        return Block.actions(
                Link.to("profile.report", "~/plants/{}/load-profile", plant.id())
                        .when(measured),
                Link.to("step.units", "~/plants/{}/units", plant.id()).when(plant.isSmallPool()));
    }

    static Block details(Visit visit, PlantFile plant) {
        ObjectNode details = plant.details().put("id", plant.id());
        details.set("bidder", plant.json().get("bidder"));
        details.set("pool", plant.json().path("pool"));
        Facts facts = OrganisationPages.withBidder(Facts.of(details).text("id"), visit)
                .link("pool", "~/pools/{pool}")
                .code("technology")
                .number("installedMw", "MW")
                .number("gridMw", "MW")
                .number("maxHours", "h")
                .number("maxHoursMw", "MW")
                .number("storageMwh", "MWh", DetailsForm.STORAGE_PLACES)
                .number("co2GramsPerKwh", "g/kWh")
                .text("gaseousFuel")
                .label("gaseous")
                .text("mastrNumber", "furtherMastrNumbers", "street", "postcode", "city")
                .code("state")
                .computed(
                        "country", row -> Inputs.countryName(row.get("country").asString(), visit))
                .code("crossBorder")
                .text("parcelOrCoordinates")
                .code("controlZone")
                .text("gridOperator", "connectionPoint")
                .code("voltage")
                .text("marketLocationId", "meteringLocationId", "furtherLocationIds", "eic")
                .date("commissionedOn")
                .text("realisationStatus")
                .date("expectedConnectionOn")
                .text("otherFunding")
                .code("siteGround")
                .number("earlierCapacityMw", "MW")
                .computed("componentOrigins", row -> origins(row.get("componentOrigins"), visit));
        return Block.all(facts, OrganisationPages.declarations(details));
    }

    private static Block forBid(Visit visit, PlantFile plant, JsonNode check) {
        Facts facts = Facts.of(check.get("facts")).text("gridConnectionProved", "siteStated", "componentsStated");
        return Block.all(
                plant.details().get("gaseousFuel").asBoolean() ? facts.text("hydrogenConcept") : facts,
                Section.of("missing-for-bid", Assessments.table(visit, check.get("missingForBid"))));
    }

    private static @Nullable String origins(JsonNode origins, Visit visit) {
        return origins.isEmpty()
                ? null
                : origins.propertyStream()
                        .map(origin -> visit.text("componentOrigins." + origin.getKey()) + ": "
                                + origin.getValue().asString())
                        .collect(Collectors.joining(", "));
    }
}
