package stromvkg.platform.portal.prequalification;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.security.Role;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Columns;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.Plant;
import stromvkg.rules.prequalification.Address;
import stromvkg.rules.prequalification.Declaration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A bidder's own details, and bidders as staff see them. */
@Controller
class OrganisationPages {
    static final String PAGE = "/bidder/organisation";

    private static final String BIDDER = "/api/v1/backoffice/bidders/{}";

    @MenuEntry(label = "own-details", order = 200)
    @PageMapping(PAGE)
    Screen own(Visit visit) {
        Optional<JsonNode> bidder = visit.find("/api/v1/bidder");
        Optional<JsonNode> contact = visit.find("/api/v1/bidder/contact");
        ObjectNode saved = Json.MAPPER.createObjectNode();
        saved.withObject("/details/address").put("country", Plant.GERMANY);
        bidder.ifPresent(known -> saved.set("details", known.get("details")));
        contact.ifPresent(known -> saved.set("contact", known));
        boolean newcomer = visit.get("/api/v1/plants?size=1").get("items").isEmpty();
        return Screen.of("own-details")
                .add(
                        Section.of(
                                "still-missing",
                                bidder.map(known -> Assessments.table(visit, known.get("missing"), false))
                                        .orElse(Block.NONE)),
                        Section.of("comparison", Comparisons.ofOwnOrganisation(visit)),
                        Note.info("own-details.change").when(!newcomer),
                        form(newcomer ? "save-step" : "save", saved, visit)
                                .then(newcomer ? "/bidder/plant-registration" : PAGE),
                        Block.actions(Form.delete("contact.erase", "/api/v1/bidder/contact")
                                        .danger())
                                .when(contact.isPresent()));
    }

    /** Where a notice about the organisation leads. */
    @PageMapping("/bidder/bidder")
    Screen resource() {
        return Screen.redirect(PAGE);
    }

    @MenuEntry(label = "bidders", order = 250)
    @PageMapping("/backoffice/bidders")
    Screen bidders() {
        return Screen.of("bidders")
                .add(Table.from("~/bidders")
                        .link("details.name", "/backoffice/bidders/{id}")
                        .text("details.address.city", "details.mastrNumber")
                        .date("changedAt"));
    }

    @PageMapping("/backoffice/bidders/{id}")
    Screen bidder(Visit visit, @PathVariable String id) {
        JsonNode bidder = visit.get(BIDDER, id);
        Optional<JsonNode> contact = visit.find(BIDDER + "/contact", id);
        return Screen.of("named", bidder.at("/details/name"))
                .under("bidders", "/backoffice/bidders")
                .add(
                        Section.of("still-missing", Assessments.table(visit, bidder.get("missing"))),
                        Section.of("bidder.details", details(bidder)),
                        Section.of(
                                "contact",
                                contact.map(known -> Block.all(
                                                Facts.of(known).text("representative", "phone", "email"),
                                                Block.actions(Form.delete(
                                                                "contact.erase", "/api/v1/admin/bidders/{}/contact", id)
                                                        .danger())))
                                        .orElse(Note.text("contact.erased"))),
                        Section.of("comparison", Comparisons.ofBidder(visit, id)));
    }

    /** Adds the bidder, for all but the bidder itself. */
    static <C extends Columns<C>> C withBidder(C columns, Visit visit) {
        return visit.is(Role.BIDDER) ? columns : columns.link("bidder", "/backoffice/bidders/{bidder}");
    }

    static Block inReview(Visit visit, String id) {
        return visit.find(BIDDER, id)
                .<Block>map(bidder -> Section.of(
                                "bidder.details",
                                details(bidder),
                                Section.of("comparison", Comparisons.ofBidder(visit, id)))
                        .folded())
                .orElse(Block.NONE);
    }

    static Block declarations(JsonNode details) {
        return Facts.of(Map.of("declared", details.get("declarations"))).code("declared");
    }

    private static Block details(JsonNode bidder) {
        return Block.all(
                Facts.of(bidder.get("details"))
                        .text("name")
                        .computed("address", row -> oneLine(row.path("address")))
                        .text("naturalPerson")
                        .label("natural-person")
                        .text("seat", "mastrNumber", "register", "registerNumber", "vatId", "taxId")
                        .text("smallOrMedium")
                        .label("sme")
                        .text("nuts2", "naceGroup", "nonUnionHolders", "iban", "bic", "invoiceEmail")
                        .computed("invoiceAddress", row -> oneLine(row.path("invoiceAddress"))),
                declarations(bidder.get("details")),
                Facts.of(bidder).date("changedAt").text("changedBy"));
    }

    private static @Nullable String oneLine(JsonNode address) {
        return JsonPaths.isAbsent(address)
                ? null
                : Json.MAPPER.treeToValue(address, Address.class).oneLine();
    }

    private static Form form(String key, ObjectNode saved, Visit visit) {
        Form form = Form.put(key, "/api/v1/bidder")
                .values(saved)
                .group("company")
                .text("details.name")
                .label("firm");
        form.text("details.address.street", "details.address.postcode", "details.address.city");
        Inputs.country(form, "details.address.country", saved.at("/details/address/country"), visit)
                .checkbox("details.naturalPerson", "details.smallOrMedium")
                .group("contact")
                .text("contact.representative")
                .optional()
                .text("contact.phone")
                .email("contact.email")
                .group("registers")
                .text("details.mastrNumber")
                .label("actor-number")
                .optional();
        Stream.of("seat", "nuts2", "naceGroup", "register", "registerNumber", "vatId")
                .forEach(field -> form.text("details." + field).optional());
        form.lines("details.nonUnionHolders")
                .optional()
                .group("payment-details")
                .text("details.iban", "details.bic", "details.taxId")
                .email("details.invoiceEmail")
                .group("invoiceAddress");
        Stream.of("street", "postcode", "city")
                .forEach(field -> form.text("details.invoiceAddress." + field).optional());
        return Inputs.country(
                        form, "details.invoiceAddress.country", saved.at("/details/invoiceAddress/country"), visit)
                .optional()
                .group("step.declarations")
                .choices(
                        "details.declarations",
                        Declaration.OF_BIDDER.stream().map(Declaration::code).toArray(String[]::new))
                .label("bidder-declarations");
    }
}
