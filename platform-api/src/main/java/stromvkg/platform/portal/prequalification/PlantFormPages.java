package stromvkg.platform.portal.prequalification;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.CrossBorder;
import stromvkg.rules.prequalification.Declaration;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.SiteGround;
import stromvkg.rules.prequalification.VoltageLevel;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The steps that take a plant's details. Each saves a draft, so the bidder can leave and come back. */
@Controller
class PlantFormPages {
    private static final String PRODUCT = "endProduct";
    private static final String ORIGINS = "componentOrigins";
    private static final String EMISSIONS = "co2GramsPerKwh";

    @PageMapping("/bidder/plant-registration")
    Screen register(Visit visit) {
        if (visit.find("/api/v1/bidder").isEmpty()) {
            return Screen.redirect(OrganisationPages.PAGE);
        }
        Prefill prefill = new Prefill(visit);
        ObjectNode known = prefill.over(Json.MAPPER.createObjectNode().put("country", Plant.GERMANY));
        Form form = Form.put("save-step", "/api/v1/plants/{id}")
                .group("identity")
                .text("id")
                .label("plant-id")
                .via((typed, api) ->
                        api.put(Inputs.unusedPath("/api/v1/plants/{}", typed, api), withBasics(known, typed)))
                .then("/bidder/plants/{id}/site");
        return Screen.of("plant.new")
                .under("plants", "/bidder/plants")
                .add(prefill.search(), Section.of("step.basics", basicFields(form, known, visit)));
    }

    @PageMapping("/bidder/plants/{id}/basics")
    Screen basics(Visit visit, @PathVariable String id) {
        PlantFile plant = PlantFile.of(visit, id);
        Prefill prefill = new Prefill(visit);
        ObjectNode known = prefill.over(plant.details());
        Form form =
                plant.form(Step.BASICS).body(typed -> withBasics(known, typed)).group("identity");
        return plant.screen(visit, Step.BASICS)
                .add(
                        prefill.wasAskedFor()
                                ? prefill.search()
                                : prefill.search().folded(),
                        plant.confirming(visit, basicFields(form, known, visit)));
    }

    @PageMapping("/bidder/plants/{id}/site")
    Screen site(Visit visit, @PathVariable String id) {
        PlantFile plant = PlantFile.of(visit, id);
        if (plant.isSmallPool()) {
            return Screen.redirect(Step.UNITS.page(id));
        }
        return plant.screen(visit, Step.SITE)
                .add(plant.confirming(
                        visit,
                        plant.form(Step.SITE)
                                .group("location")
                                .text("street", "postcode", "city")
                                .select("state", FederalState.class)
                                .text("parcelOrCoordinates")
                                .group("connection")
                                .text("gridOperator", "connectionPoint")
                                .select("voltage", VoltageLevel.class)
                                .group("metering")
                                .text("marketLocationId", "meteringLocationId")
                                .lines("furtherLocationIds")
                                .text("eic")
                                .allOptional()));
    }

    @PageMapping("/bidder/plants/{id}/progress")
    Screen progress(Visit visit, @PathVariable String id) {
        PlantFile plant = PlantFile.of(visit, id);
        return plant.screen(visit, Step.PROGRESS)
                .add(
                        origins(visit, plant),
                        plant.confirming(
                                visit,
                                plant.form(Step.PROGRESS)
                                        .group("realisation")
                                        .date("commissionedOn")
                                        .text("realisationStatus")
                                        .date("expectedConnectionOn")
                                        .group("funding")
                                        .text("otherFunding")
                                        .group("new-build")
                                        .select("siteGround", SiteGround.class)
                                        .number("earlierCapacityMw", "MW")
                                        .allOptional()));
    }

    @PageMapping("/bidder/plants/{id}/declarations")
    Screen declarations(Visit visit, @PathVariable String id) {
        PlantFile plant = PlantFile.of(visit, id);
        String[] codes =
                Declaration.POSSIBLE_FOR_PLANT.stream().map(Declaration::code).toArray(String[]::new);
        return plant.screen(visit, Step.DECLARATIONS)
                .add(plant.confirming(
                        visit,
                        plant.form(Step.DECLARATIONS)
                                .choices("declarations", codes)
                                .label("plant-declarations")));
    }

    private static Form basicFields(Form form, ObjectNode known, Visit visit) {
        form.values(known)
                .text("name")
                .select("technology", Technology.class)
                .text("mastrNumber")
                .optional()
                .group("capacity")
                .number("installedMw", "MW")
                .number("gridMw", "MW")
                .select("controlZone", ControlZone.class)
                .group("energy-limited")
                .number("maxHours", "h")
                .optional()
                .number("maxHoursMw", "MW")
                .optional()
                .number("storageMwh", "MWh")
                .optional()
                .group("fuel")
                .number(EMISSIONS, "g/kWh")
                .optional()
                .checkbox("gaseousFuel")
                .group("special-cases");
        return Inputs.country(form, "country", known.path("country"), visit)
                .select("crossBorder", CrossBorder.class)
                .optional()
                .lines("furtherMastrNumbers")
                .optional();
    }

    /** Emissions may be left out only where the class rules out a fuel. Another class has other components. */
    private static ObjectNode withBasics(ObjectNode known, ObjectNode typed) {
        ObjectNode details = known.deepCopy().remove(Step.BASICS.fields).setAll(typed);
        if (!typed.has(EMISSIONS)) {
            if (typed.path("gaseousFuel").asBoolean()
                    || PlantDetails.mayBurnFuel(Coded.parse(
                            Technology.class, typed.get("technology").asString()))) {
                throw Refusal.invalid(
                        Finding.of("missing-field", "A value is required.").at(EMISSIONS));
            }
            details.put(EMISSIONS, 0);
        }
        boolean sameKind = Stream.of("technology", "gaseousFuel")
                .allMatch(field -> known.path(field).equals(typed.path(field)));
        return sameKind ? details : details.remove(List.of(PRODUCT, ORIGINS));
    }

    /** Anlage 2. The end product is chosen first, since it decides which components there are. */
    private static Block origins(Visit visit, PlantFile plant) {
        List<JsonNode> products = List.copyOf(
                visit.get("~/plants/{}/check", plant.id()).get("endProducts").values());
        if (products.isEmpty()) {
            return Block.NONE;
        }
        String chosen =
                visit.parameter(PRODUCT).orElse(plant.details().path(PRODUCT).asString(""));
        JsonNode product = products.stream()
                .filter(one -> one.get("code").asString().equals(chosen))
                .findFirst()
                .orElse(products.get(0));
        Form form = plant.saving("origins.save")
                .fixed(PRODUCT, product.get("code"))
                .body(typed -> plant.details().remove(List.of(ORIGINS)).setAll(typed));
        for (String part : List.of("all", "some")) {
            if (!product.get(part).isEmpty()) {
                form.group("origins." + part);
            }
            product.get(part)
                    .valueStream()
                    .map(component -> ORIGINS + "." + component.asString())
                    .forEach(field -> Inputs.country(form, field, JsonPaths.at(plant.details(), field), visit)
                            .optional());
        }
        Section section = Section.of(
                "origins",
                Form.query("origins.choose")
                        .select(
                                PRODUCT,
                                products.stream()
                                        .map(one -> one.get("code").asString())
                                        .toArray(String[]::new))
                        .value(product.get("code"))
                        .when(products.size() > 1),
                Note.text("origins.at-least", product.get("atLeast"))
                        .when(!product.get("some").isEmpty()),
                Note.text("origins.none")
                        .when(product.get("all").isEmpty()
                                && product.get("some").isEmpty()),
                form);
        return visit.parameter(PRODUCT).isPresent() ? section : section.folded();
    }
}
