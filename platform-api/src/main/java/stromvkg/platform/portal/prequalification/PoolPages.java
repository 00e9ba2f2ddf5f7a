package stromvkg.platform.portal.prequalification;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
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
import tools.jackson.databind.JsonNode;

/** Pools of plants. */
@Controller
class PoolPages {
    /** Above this, plants are named in a text and not ticked. */
    private static final int MOST_CHOICES = 100;

    private static final String POOL = "/api/v1/pools/{}";
    private static final String PAGE = "/bidder/pools/{id}";

    @MenuEntry(label = "pools", order = 220)
    @PageMapping({"/bidder/pools", "/backoffice/pools"})
    Screen pools(Visit visit) {
        return Screen.of("pools")
                .actions(Link.to("pool.new", "/bidder/pool-registration").primary())
                .add(OrganisationPages.withBidder(
                                Table.from("~/pools").link("id", "~/pools/{id}").text("name"), visit)
                        .code("controlZone")
                        .computed(
                                "plants",
                                row -> String.valueOf(row.get("plants").size()))
                        .empty("pools.none"));
    }

    @PageMapping("/bidder/pool-registration")
    Screen register(Visit visit) {
        List<JsonNode> free = candidates(visit, "");
        Form chosen = Form.put("pool.form", "/api/v1/pools/{id}")
                .text("id")
                .label("pool-id")
                .via((typed, api) -> {
                    boolean ending =
                            typed.remove(PlantFile.END_PREQUALIFICATION).asBoolean();
                    return api.put(Inputs.unusedPath(POOL, typed, api) + "?endPrequalification=" + ending, typed);
                })
                .then(PAGE);
        Form imported = Form.post("pool.import", "/api/v1/pools/{id}/plant-imports")
                .text("id")
                .label("pool-id")
                .file("file")
                .label("plant-table")
                .via((typed, api) -> api.post(
                        Inputs.unusedPath(POOL, typed, api)
                                + ApiClient.path("/plant-imports?name={}", typed.get("file")),
                        visit.upload("file")))
                .then(PAGE);
        return Screen.of("pool.new")
                .under("pools", "/bidder/pools")
                .actions(PlantPages.template("plants"))
                .add(
                        Section.of(
                                "pool.of-plants",
                                free.size() < 2 ? Note.text("pool.too-few") : members(chosen, free, visit)),
                        Section.of("pool.of-table", imported));
    }

    @PageMapping({"/bidder/pools/{id}", "/backoffice/pools/{id}"})
    Screen pool(Visit visit, @PathVariable String id) {
        JsonNode pool = visit.get("~/pools/{}", id);
        BigDecimal installed = visit.list("~/plants?pool={}", id).stream()
                .map(plant -> plant.at("/details/installedMw").asDecimal())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Screen screen = Screen.of("named", pool.get("name"))
                .under("pools", "~/pools")
                .actions(Link.to("apply", "/bidder/pools/{}/application", id).primary())
                .add(
                        Section.of(
                                "pool",
                                OrganisationPages.withBidder(Facts.of(pool).text("id"), visit)
                                        .code("controlZone")
                                        .computed(
                                                "plants",
                                                row -> String.valueOf(
                                                        row.get("plants").size()))
                                        .computed(
                                                "installedMw",
                                                row -> visit.formats().quantity(installed, "MW"))),
                        Section.of("pool.members", PlantPages.columns(Table.from("~/plants?pool={}", id), visit)));
        return visit.is(Role.BIDDER) ? screen.add(changes(visit, id, pool)) : screen;
    }

    private static Block changes(Visit visit, String id, JsonNode pool) {
        String path = POOL + "?" + PlantFile.ENDING;
        return Block.all(
                Section.of(
                                "pool.change",
                                members(Form.put("save", path, id).values(pool), candidates(visit, id), visit))
                        .folded(),
                Section.of(
                                "pool.extend",
                                Form.post("pool.import", POOL + "/plant-imports?name={file}&" + PlantFile.ENDING, id)
                                        .file("file")
                                        .label("plant-table")
                                        .checkbox(PlantFile.END_PREQUALIFICATION))
                        .folded(),
                Block.actions(Form.delete("pool.dissolve", path, id)
                        .checkbox(PlantFile.END_PREQUALIFICATION)
                        .danger()
                        .then("/bidder/pools")));
    }

    private static Form members(Form form, List<JsonNode> candidates, Visit visit) {
        form.text("name");
        return (candidates.size() > MOST_CHOICES
                        ? form.lines("plants").label("plant-ids")
                        : form.choices(
                                "plants",
                                candidates.stream()
                                        .map(plant -> choice(plant, visit))
                                        .toList(),
                                "id",
                                "{id}: {class}, {capacity}, {zone}"))
                .checkbox(PlantFile.END_PREQUALIFICATION);
    }

    private static Map<String, String> choice(JsonNode plant, Visit visit) {
        JsonNode details = plant.get("details");
        return Map.of(
                "id",
                plant.get("id").asString(),
                "class",
                visit.code("technology", details.get("technology").asString()),
                "capacity",
                visit.formats().quantity(details.get("installedMw").asDecimal(), "MW"),
                "zone",
                visit.code("controlZone", details.get("controlZone").asString()));
    }

    private static List<JsonNode> candidates(Visit visit, String pool) {
        return visit.list("/api/v1/plants").stream()
                .filter(plant -> !plant.hasNonNull("pool")
                        || plant.get("pool").asString().equals(pool))
                .toList();
    }
}
