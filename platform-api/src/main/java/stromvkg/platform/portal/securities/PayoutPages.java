package stromvkg.platform.portal.securities;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** Refunds, and their way to the bank through two people. */
@Controller
class PayoutPages {

    @PageMapping({Books.ADMIN + "/payouts", Books.BACK_OFFICE + "/payouts"})
    Screen payouts(Visit visit) {
        Books books = Books.of(visit);
        boolean due = visit.get(books.route("/refunds?size=1")).get("total").asLong() > 0;
        return books.screen("payouts-of")
                .add(
                        Section.of(
                                "refunds-due",
                                Table.from(books.route("/refunds"))
                                        .text("payee.name", "payee.iban", "text")
                                        .money("amount")
                                        .computed(
                                                "hindrance",
                                                refund -> refund.get("defects").isEmpty()
                                                        ? null
                                                        : visit.text("no-valid-account"))
                                        .empty("no-refunds"),
                                Form.post("prepare-payout", "~/securities/payouts")
                                        .then("~/securities/payouts/{id}")
                                        .when(books.own() && due)),
                        Section.of(
                                "tab.payouts",
                                Table.from(books.route("/payouts"))
                                        .link("id", "~/securities/payouts/{id}")
                                        .status("status")
                                        .money("total")
                                        .date("preparedAt")
                                        .text("preparedBy", "decidedBy")));
    }

    @PageMapping({Books.ADMIN + "/payouts/{id}", Books.BACK_OFFICE + "/payouts/{id}"})
    Screen payout(Visit visit, @PathVariable String id) {
        String route = "~/securities/payouts/{}";
        JsonNode payout = visit.get(route, id);
        Books books = Books.of(visit, payout);
        boolean open = books.own() && payout.get("status").asString().equals("prepared");
        boolean mine = payout.get("preparedBy").asString().equals(visit.caller().subject());
        return Screen.of("payout", id)
                .under("tab.payouts", books.page("/payouts"))
                .add(
                        Note.info("second-person").when(open && mine),
                        Section.of(
                                "details",
                                Facts.of(payout)
                                        .status("status")
                                        .money("total")
                                        .text("debtor.iban", "preparedBy")
                                        .date("preparedAt")
                                        .text("decidedBy")
                                        .date("releasedAt"),
                                Block.actions(
                                        Form.post("release-payout", route + "/release", id)
                                                .folded()
                                                .when(open && !mine),
                                        Form.post("cancel-payout", route + "/cancellation", id)
                                                .danger()
                                                .when(open),
                                        Link.download("payment-file", route + "/file", id)
                                                .when(!JsonPaths.isAbsent(payout.path("releasedAt"))))),
                        Section.of(
                                "transfers",
                                Table.of(payout.get("lines")
                                                .valueStream()
                                                .map(line -> line.get("transfer"))
                                                .toList())
                                        .text("creditor.name", "creditor.iban", "text")
                                        .money("amount")
                                        .computed(
                                                "bank-has-booked",
                                                transfer -> visit.text(
                                                        payout.get("executed")
                                                                        .valueStream()
                                                                        .anyMatch(transfer.get("endToEndId")::equals)
                                                                ? "yes"
                                                                : "no"))));
    }
}
