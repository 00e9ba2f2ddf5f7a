package stromvkg.platform.portal.inertia;

import static stromvkg.platform.portal.inertia.InertiaBlocks.HOME;

import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Technical units and unit groups. */
@Controller
class InertiaUnitPages {
    private static final String UNITS = HOME + "/units";

    @PageMapping({"/bidder/inertia/units", "/backoffice/inertia/units"})
    Screen units(Visit visit) {
        Screen screen = InertiaBlocks.tab("inertia.units")
                .add(
                        InertiaBlocks.withProvider(
                                        visit,
                                        Table.from(UNITS)
                                                .link("id", UNITS + "/{id}")
                                                .text("name"))
                                .code("zone", "technical.kind")
                                .number("technical.inertiaMws", "MWs")
                                .status("status")
                                .filter("status", "requested", "confirmed", "declined")
                                .empty("inertia.units.empty"),
                        Section.of(
                                "inertia.groups",
                                InertiaBlocks.withProvider(
                                                visit,
                                                Table.from(HOME + "/groups").text("id", "name"))
                                        .code("zone")
                                        .text("members")));
        if (!visit.is(Role.BIDDER)) {
            return screen;
        }
        List<JsonNode> own = visit.list(UNITS);
        return screen.add(
                Section.of(
                                "inertia.unit.new",
                                data(Form.put("inertia.unit.register", UNITS + "/{id}")
                                                .text("id")
                                                .label("inertia.unit-id"))
                                        .then(UNITS + "/{id}"))
                        .folded(),
                Section.of(
                                "inertia.group.new",
                                Form.post("inertia.group.form", HOME + "/groups")
                                        .text("id")
                                        .label("inertia.group-id")
                                        .text("name")
                                        .choices("members", own, "id", "{name} ({id})"))
                        .folded()
                        .when(own.size() > 1));
    }

    @PageMapping({"/bidder/inertia/units/{id}", "/backoffice/inertia/units/{id}"})
    Screen unit(Visit visit, @PathVariable String id) {
        JsonNode unit = visit.get(UNITS + "/{}", id);
        ObjectNode stated = (ObjectNode) unit.get("technical").deepCopy();
        stated.set("name", unit.get("name")).set("zone", unit.get("zone"));
        String decision = ApiClient.path("/api/v1/backoffice/inertia/units/{}/decision", id);
        return InertiaBlocks.below("units", "inertia.unit", id)
                .actions(InertiaBlocks.status(unit))
                .add(
                        Section.of(
                                "details",
                                Facts.of(unit)
                                        .text("name", "provider")
                                        .code("zone", "technical.kind")
                                        .number("technical.inertiaMws", "MWs")
                                        .number("technical.maxMw", "MW")
                                        .number("technical.minMw", "MW")
                                        .number("technical.reservedMw", "MW")
                                        .text("reasons")),
                        Block.actions(
                                        InertiaBlocks.grant("inertia.unit.confirm-data", decision),
                                        InertiaBlocks.refuse("inertia.decline", decision))
                                .when(InertiaBlocks.is(unit, "requested")),
                        Section.of(
                                        "inertia.unit.amend",
                                        data(Form.put("inertia.unit.resubmit", "/api/v1/inertia/units/{}", id))
                                                .values(stated))
                                .folded(),
                        Section.of(
                                "inertia.unit.files",
                                InertiaFilePages.table(visit, ApiClient.path(HOME + "/files?unit={}", id))));
    }

    private static Form data(Form form) {
        return form.text("name")
                .select("zone", ControlZone.class)
                .select("kind", TechnicalUnit.Kind.class)
                .number("inertiaMws", "MWs")
                .group("inertia.converter")
                .number("maxMw", "MW")
                .optional()
                .number("minMw", "MW")
                .label("inertia.min-mw")
                .optional()
                .number("reservedMw", "MW")
                .label("inertia.reserved-mw")
                .optional();
    }
}
