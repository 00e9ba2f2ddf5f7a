package stromvkg.platform.portal.securities;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The blocks that show what is owed and held for bids, to the bidder and to staff alike. */
final class Positions {
    private static final Set<String> DUTIES = Set.of("due", "top-up-due", "replacement-due", "takeover-due");
    static final String BID_PAGE = "~/securities/bids/{bid}";

    private Positions() {}

    /** A row for each purpose of each bid. */
    static List<JsonNode> rows(List<JsonNode> bids) {
        return bids.stream()
                .flatMap(bid -> bid.path("positions")
                        .valueStream()
                        .<JsonNode>map(position -> ((ObjectNode) position.deepCopy())
                                .set("bid", bid.get("bid"))
                                .set("bidder", bid.get("bidder"))))
                .toList();
    }

    /** The rows for which the bidder has something to do, the most urgent first. */
    static List<JsonNode> duties(List<JsonNode> bids) {
        return rows(bids).stream()
                .filter(Positions::isDuty)
                .sorted(Comparator.comparing(row -> row.at("/due/day").asString()))
                .toList();
    }

    static Table dueTable(List<JsonNode> duties) {
        return Table.of(duties)
                .link("bid", BID_PAGE)
                .code("purpose")
                .money("outstanding")
                .deadline("due.day")
                .label("due")
                .empty("nothing-due");
    }

    static Block cards(JsonNode bid) {
        return Block.all(
                bid.path("positions").valueStream().map(Positions::card).toList());
    }

    static Table guarantees(Table table) {
        return table.text("deed.guarantor", "deed.number")
                .code("purpose")
                .money("deed.amount", "held", "owedByGuarantor")
                .date("deed.expiresOn", "insolvencyKnownOn");
    }

    static Block statement(JsonNode statement, String apiPath) {
        String span = (apiPath.contains("?") ? "&" : "?") + "from="
                + statement.get("from").asString() + "&to="
                + statement.get("to").asString();
        return Block.all(
                Facts.figures(statement).money("opening.deposits", "closing.deposits", "closing.refunds"),
                Section.of(
                        "movements",
                        Table.of(statement.get("lines"))
                                .date("valueOn")
                                .text("bid")
                                .code("holder", "purpose", "reason")
                                .money("change.deposits", "change.refunds")
                                .empty("no-movements"),
                        Block.actions(
                                Link.download("pdf", apiPath + span + "&format=pdf"),
                                Link.download("csv", apiPath + span + "&format=csv"))));
    }

    /** The route with those of this page's parameters that are given. */
    static String withParameters(Visit visit, String apiPath, String... names) {
        String path = apiPath;
        for (String name : names) {
            Optional<String> value = visit.parameter(name);
            path = value.isPresent() ? JsonPaths.withParameter(path, name, value.get()) : path;
        }
        return path;
    }

    private static boolean isDuty(JsonNode position) {
        return DUTIES.contains(position.get("status").asString());
    }

    private static Block card(JsonNode position) {
        boolean duty = isDuty(position);
        Facts facts = Facts.of(position).status("status").money("amount");
        Stream.of("held", "outstanding", "collected", "returned")
                .filter(field -> position.get(field).asDecimal().signum() != 0)
                .forEach(facts::money);
        facts.code("holder", "ground").text("section");
        return Section.of(
                "purpose." + position.get("purpose").asString(),
                duty
                        ? facts.deadline("due.day").label("due")
                        : facts.date("due.day").label("due"),
                duty ? howToPay(position) : Block.NONE,
                Section.of("replace", howToPay(position))
                        .folded()
                        .when(position.get("status").asString().equals("held")));
    }

    private static Block howToPay(JsonNode position) {
        boolean earlier = isDuty(position) && !position.at("/due/withSaturdays").equals(position.at("/due/day"));
        Facts facts = Facts.of(position)
                .text("payTo.name", "payTo.iban", "payTo.bic")
                .computed(
                        "reference",
                        row -> new PaymentReference(row.get("reference").asString()).spaced())
                .date("guaranteeUntil");
        return Block.all(
                earlier ? facts.date("due.withSaturdays") : facts,
                Note.warning("no-account-yet").when(JsonPaths.isAbsent(position.path("payTo"))),
                DerivationTree.of(position.at("/due/derivation")).when(earlier));
    }
}
