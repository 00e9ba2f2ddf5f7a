package stromvkg.platform.portal.inertia;

import static stromvkg.platform.portal.inertia.InertiaBlocks.HOME;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.ShortPeriod;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/** Framework contracts and fixed prices. */
@Controller
class InertiaContractPages {
    private static final String CONTRACTS = HOME + "/contracts";
    private static final String PRICES = "/api/v1/public/inertia/prices";
    private static final String PRICE_UNIT = "EUR/MWs/a";

    @PageMapping({"/bidder/inertia/contracts", "/backoffice/inertia/contracts"})
    Screen contracts(Visit visit) {
        return InertiaBlocks.tab("inertia.contracts")
                .add(
                        InertiaBlocks.withProvider(visit, Table.from(CONTRACTS).link("id", CONTRACTS + "/{id}"))
                                .code("zone")
                                .status("status")
                                .date("since")
                                .empty("inertia.contracts.empty"),
                        Section.of(
                                "inertia.contract.new",
                                Form.post("inertia.contract.request", "/api/v1/inertia/contracts")
                                        .select("zone", ControlZone.class)
                                        .then(CONTRACTS + "/{id}")));
    }

    @PageMapping({"/bidder/inertia/contracts/{id}", "/backoffice/inertia/contracts/{id}"})
    Screen contract(Visit visit, @PathVariable String id) {
        JsonNode contract = visit.get(CONTRACTS + "/{}", id);
        String decision = ApiClient.path("/api/v1/backoffice/inertia/contracts/{}/decision", id);
        return InertiaBlocks.below("contracts", "inertia.contract", id)
                .actions(InertiaBlocks.status(contract))
                .add(
                        Section.of(
                                "details",
                                Facts.of(contract)
                                        .text("provider")
                                        .code("zone")
                                        .date("since")
                                        .text("reasons")),
                        Block.actions(
                                        InertiaBlocks.grant("inertia.contract.conclude", decision),
                                        InertiaBlocks.refuse("inertia.decline", decision))
                                .when(InertiaBlocks.is(contract, "requested")),
                        Form.post("inertia.contract.terminate", CONTRACTS + "/{}/termination", id)
                                .textarea("reasons")
                                .label("inertia.reasons")
                                .danger()
                                .when(InertiaBlocks.is(contract, "concluded")));
    }

    @PageMapping({"/bidder/inertia/prices", "/backoffice/inertia/prices"})
    Screen prices(Visit visit) {
        Table table = priceTable(visit)
                .action(row -> Form.delete(
                                "inertia.prices.withdraw", "/api/v1/backoffice/inertia/prices/{}", row.get("id"))
                        .danger()
                        .when(visit.is(Role.TSO)
                                && row.get("zone")
                                        .asString()
                                        .equals(visit.caller().ownZone().code())));
        return InertiaBlocks.tab("inertia.prices")
                .add(
                        table,
                        Section.of(
                                        "inertia.prices.new",
                                        Form.post("inertia.prices.publish", "/api/v1/backoffice/inertia/prices")
                                                .date("days.firstDay", "days.lastDay")
                                                .select("direction", InertiaDirection.class)
                                                .label("inertia.price-direction")
                                                .optional()
                                                .select("shortPeriod", ShortPeriod.class)
                                                .value(ShortPeriod.byDefault())
                                                .group("product.basic")
                                                .number("prices.basic.base", PRICE_UNIT)
                                                .label("price.base")
                                                .number("prices.basic.variable", PRICE_UNIT)
                                                .label("price.variable")
                                                .group("product.premium")
                                                .number("prices.premium.base", PRICE_UNIT)
                                                .label("price.base")
                                                .number("prices.premium.variable", PRICE_UNIT)
                                                .label("price.variable"))
                                .folded());
    }

    @MenuEntry(label = "inertia", order = 800)
    @PageMapping("/public/inertia")
    Screen published(Visit visit) {
        return Screen.of("inertia")
                .add(
                        Section.of("inertia.prices", priceTable(visit)),
                        Section.of(
                                "inertia.volumes",
                                Table.from("/api/v1/public/inertia/volumes")
                                        .code("zone", "product", "direction")
                                        .number("inertiaMws", "MWs")));
    }

    private static Table priceTable(Visit visit) {
        return Table.from(PRICES)
                .code("zone")
                .computed("days", row -> InertiaBlocks.days(visit, row.get("days")))
                .computed(
                        "direction",
                        row -> visit.code(
                                "direction",
                                row.hasNonNull("direction")
                                        ? row.get("direction").asString()
                                        : "both"))
                .computed("product.basic", row -> price(visit, row.at("/prices/basic")))
                .numeric()
                .computed("product.premium", row -> price(visit, row.at("/prices/premium")))
                .numeric()
                .code("shortPeriod")
                .empty("inertia.prices.empty");
    }

    private static @Nullable String price(Visit visit, JsonNode price) {
        return price.isMissingNode()
                ? null
                : visit.formats().number(price.get("base").asDecimal()) + " + "
                        + visit.formats().number(price.get("variable").asDecimal());
    }
}
