package stromvkg.platform.portal.availability;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** § 71: capacity without an obligation bids for premiums. */
@Controller
class IndicativeBidPages {
    private static final int MOST_ROWS = 20;

    @MenuEntry(label = "indicative", order = 540)
    @PageMapping({"/bidder/indicative-bids", "/backoffice/indicative-bids"})
    Screen list() {
        return Screen.of("indicative")
                .actions(
                        Link.to("indicative.new", "/bidder/indicative-bids/new").primary())
                .add(Table.from("~/indicative-bids")
                        .link("bid.bid", "~/function-tests/{year}/{bid.bid}")
                        .label("bid")
                        .text("bid.bidder")
                        .computed("plants", IndicativeBidPages::plants)
                        .date("bid.months")
                        .empty("indicative.none"));
    }

    @PageMapping("/bidder/indicative-bids/new")
    Screen place(Visit visit) {
        List<JsonNode> plants = MeterPages.plants(visit);
        Form form = Form.post("indicative.place", "/api/v1/indicative-bids")
                .text("id")
                .label("indicative.id")
                .month("firstMonth")
                .value(YearMonth.from(visit.today()).plusMonths(1))
                .month("lastMonth")
                .optional()
                .checkbox("noOtherFunding");
        int rows = visit.parameter("pool").isPresent() ? Math.min(plants.size(), MOST_ROWS) : 1;
        for (int row = 0; row < rows; row++) {
            addPlant(form, row, plants);
        }
        return Screen.of("indicative.new")
                .under("indicative", "/bidder/indicative-bids")
                .add(form.body(Periods::listMonths).then("/bidder/indicative-bids"))
                .actions(Link.to("indicative.pool", "/bidder/indicative-bids/new?pool=true")
                        .when(rows < Math.min(plants.size(), MOST_ROWS)));
    }

    /** Only the first row must be filled in. */
    private static void addPlant(Form form, int row, List<JsonNode> plants) {
        form.group(row == 0 ? "indicative.first-plant" : "indicative.further-plant")
                .select("plants[" + row + "].plant", plants, "plant.id", "{plant.id}")
                .label("plant");
        if (row > 0) {
            form.optional();
        }
        form.number("plants[" + row + "].nominalMw", "MW").label("nominalMw");
        if (row > 0) {
            form.optional();
        }
    }

    private static String plants(JsonNode accepted) {
        return accepted.at("/bid/members")
                .valueStream()
                .map(member -> member.at("/plant/id").asString())
                .collect(Collectors.joining(", "));
    }
}
