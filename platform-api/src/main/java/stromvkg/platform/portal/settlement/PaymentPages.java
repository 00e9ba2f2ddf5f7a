package stromvkg.platform.portal.settlement;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

@Controller
class PaymentPages {
    private static final String API = "/api/v1/backoffice/settlement";
    private static final String PAYMENTS = "/backoffice/settlement/payments";

    @MenuEntry(label = "payments", order = 630)
    @PageMapping(PAYMENTS)
    Screen incoming() {
        return Screen.of("payments")
                .add(
                        tabs(),
                        Section.of(
                                "payments.import",
                                Form.post("payments.upload", API + "/bank-statements")
                                        .file("statement")
                                        .show(report -> Block.all(
                                                Facts.figures(report)
                                                        .number("matched", "")
                                                        .number("unmatched", "")
                                                        .label("unmatchedCount")
                                                        .number("known", "")
                                                        .number("skipped", ""),
                                                Findings.of(report.get("warnings"))))),
                        Section.of("payments.queue", queue().action(PaymentPages::treatment)),
                        Section.of(
                                "payments.all",
                                Table.from(API + "/payments")
                                        .date("bookedOn")
                                        .text("payer")
                                        .code("means")
                                        .money("amount")
                                        .computed(
                                                "assignedTo",
                                                payment -> payment.get("assignments")
                                                                .isEmpty()
                                                        ? null
                                                        : payment.get("assignments")
                                                                .valueStream()
                                                                .map(part -> part.get("number")
                                                                        .asString())
                                                                .collect(Collectors.joining(", ")))
                                        .status("status")
                                        .filter(
                                                "status",
                                                "unmatched",
                                                "assigned",
                                                "to-refund",
                                                "refunded",
                                                "set-aside")),
                        Section.of(
                                        "payments.manual",
                                        Form.post("payments.enter", API + "/payments")
                                                .number("amount", "EUR")
                                                .date("bookedOn")
                                                .text("text", "payer")
                                                .optional())
                                .folded());
    }

    @PageMapping(PAYMENTS + "/out")
    Screen outgoing(Visit visit) {
        return Screen.of("payments")
                .add(
                        tabs(),
                        Section.of(
                                "payments.payable",
                                DocumentPages.table(visit, DocumentPages.DOCUMENTS + "?status=payable")
                                        .empty("payments.none-payable"),
                                Form.post("payments.order", API + "/payment-files")
                                        .date("executeOn")
                                        .optional()
                                        .checkbox("withhold")
                                        .value(true)
                                        .folded()),
                        Section.of(
                                "payments.files",
                                Table.from(API + "/payment-files")
                                        .text("id")
                                        .label("file")
                                        .date("executeOn")
                                        .money("total")
                                        .computed(
                                                "withheld",
                                                file -> file.get("withheld").isEmpty()
                                                        ? null
                                                        : visit.formats()
                                                                .money(file.get("withheld")
                                                                        .valueStream()
                                                                        .map(part -> part.get("amount")
                                                                                .asDecimal())
                                                                        .reduce(BigDecimal.ZERO, BigDecimal::add)))
                                        .numeric()
                                        .text("createdBy")
                                        .download("pain001", API + "/payment-files/{id}/pain001")));
    }

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 41)
    Block unmatched(Visit visit) {
        return Section.of("payments.queue", queue().first(5), Link.to("payments", PAYMENTS))
                .when(visit.get(API + "/payments?status=unmatched&size=1")
                                .get("total")
                                .asInt()
                        > 0);
    }

    private static Block tabs() {
        return Link.tabs(Link.to("payments.in", PAYMENTS), Link.to("payments.out", PAYMENTS + "/out"));
    }

    private static Table queue() {
        return Table.from(API + "/payments?status=unmatched")
                .date("bookedOn")
                .text("payer", "text")
                .money("unassigned")
                .empty("payments.all-matched");
    }

    private static Block treatment(JsonNode payment) {
        JsonNode id = payment.get("id");
        return Block.actions(
                Form.post("payment.assign", API + "/payments/{}/assignments", id)
                        .text("number")
                        .number("amount", "EUR")
                        .optional()
                        .folded()
                        .secondary(),
                Form.post("payment.refund", API + "/payments/{}/refund", id)
                        .folded()
                        .secondary()
                        .when(payment.hasNonNull("payerIban")),
                Form.post("payment.set-aside", API + "/payments/{}/set-aside", id)
                        .text("note")
                        .label("reason")
                        .folded()
                        .secondary());
    }
}
