package stromvkg.platform.portal.obligation;

import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.obligation.TransferProcedure;
import tools.jackson.databind.JsonNode;

@Controller
class TransferPages {
    static Table columns(Visit visit, Table table) {
        return table.link("id", (visit.area() == PageArea.BIDDER ? "/bidder" : "/backoffice") + "/transfers/{id}")
                .label("transfer.application")
                .text("terms.obligation", "giverName", "acquirerName")
                .number("terms.reducedMw", "rMW")
                .deliveryYear("terms.from")
                .label("fromYear")
                .status("status");
    }

    @MenuEntry(label = "transfers", order = 410)
    @PageMapping({"/bidder/transfers", "/backoffice/transfers"})
    Screen all(Visit visit) {
        return Screen.of("transfers")
                .actions(Link.to("transfer.acquire", "/bidder/transfer-application"))
                .add(Section.of(
                        "transfers.all",
                        columns(visit, Table.from("~/transfers"))
                                .empty("transfers.none")
                                .filter(
                                        "status",
                                        "awaiting-consent",
                                        "awaiting-decision",
                                        "approved",
                                        "refused",
                                        "withdrawn",
                                        "expired")));
    }

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 45)
    Block queue(Visit visit) {
        String waiting = "/api/v1/backoffice/transfers?status=awaiting-decision";
        return Section.of(
                        "transfers.queue",
                        Table.from(waiting)
                                .first(5)
                                .link("id", "/backoffice/transfers/{id}")
                                .label("transfer.application")
                                .text("terms.obligation", "giverName")
                                .deadline("decideBy"),
                        Link.to("show-all", "/backoffice/transfers?status=awaiting-decision"))
                .when(visit.get(waiting + "&size=1").path("total").asLong() > 0);
    }

    @PageMapping({"/bidder/transfers/{id}", "/backoffice/transfers/{id}"})
    Screen one(Visit visit, @PathVariable String id) {
        JsonNode transfer = visit.get("~/transfers/{}", id);
        String status = transfer.path("status").asString();
        boolean open = status.startsWith("awaiting");
        JsonNode result = transfer.path("result");
        return Screen.of("transfer.title", id)
                .under("transfers", "~/transfers")
                .actions(Cell.badge("status", status))
                .add(
                        Note.info(
                                        "transfer.awaits",
                                        transfer.path("awaits"),
                                        visit.formats()
                                                .time(transfer.path("consentBy").asString()))
                                .when(transfer.hasNonNull("awaits")),
                        Section.of(
                                "transfer.terms",
                                terms(visit, transfer),
                                letters(visit, transfer).when(status.equals("approved") || status.equals("refused"))),
                        Section.of(
                                        "transfer.result",
                                        Facts.of(result)
                                                .text("bid")
                                                .label("obligation")
                                                .number("bidValue", "EUR/rMW/a"),
                                        ObligationPages.members(result),
                                        DerivationTree.of(transfer.path("derivations"))
                                                .when(!transfer.path("derivations")
                                                        .isEmpty()))
                                .when(result.isObject()),
                        consent(visit, transfer),
                        Section.of("transfer.defects", Findings.of(transfer.path("defects"))),
                        documents(visit, transfer, open),
                        decision(visit, id).when(status.equals("awaiting-decision")),
                        Form.post(
                                        isAwaited(visit, transfer) ? "transfer.decline" : "transfer.withdraw",
                                        "/api/v1/transfers/{}/withdrawal",
                                        id)
                                .danger()
                                .when(open));
    }

    private static Block terms(Visit visit, JsonNode transfer) {
        Facts facts = Facts.of(transfer).text("terms.obligation");
        if (!visit.is(Role.BIDDER) || isParty(visit, transfer.path("giver"))) {
            facts.linked("~/obligations/{terms.obligation}");
        }
        return facts.text("awardNumber", "giverName", "acquirerName")
                .number("terms.reducedMw", "rMW")
                .deliveryYear("terms.from")
                .label("fromYear")
                .text("terms.leavingPlants")
                .code("zone")
                .date("appliedOn", "receivedOn", "decideBy", "closedOn")
                .text("section", "reasons")
                .computed(
                        "pledges",
                        whole -> whole.path("pledges").isEmpty()
                                ? null
                                : whole.path("pledges")
                                        .valueStream()
                                        .map(pledge -> visit.code("pledges", pledge.asString()) + ".")
                                        .collect(Collectors.joining(" ")));
    }

    private static Block letters(Visit visit, JsonNode transfer) {
        String id = transfer.path("id").asString();
        if (visit.is(Role.BIDDER)) {
            return Link.download("transfer.letter", "~/transfers/{}/decision", id);
        }
        String route = "~/transfers/{}/decision/{}";
        JsonNode acquirer = transfer.at("/terms/acquirer");
        return Block.actions(
                Link.download(
                        "transfer.letter-holder",
                        route,
                        id,
                        transfer.path("giver").asString()),
                Link.download("transfer.letter-acquirer", route, id, acquirer.asString(""))
                        .when(!JsonPaths.isAbsent(acquirer)));
    }

    private static Block consent(Visit visit, JsonNode transfer) {
        if (!isAwaited(visit, transfer)) {
            return Block.NONE;
        }
        Form form = Form.post(
                "transfer.consent",
                "/api/v1/transfers/{}/consent",
                transfer.path("id").asString());
        if (isParty(visit, transfer.at("/terms/acquirer"))) {
            TransferForms.withReplacements(visit, form, "replacements.optional")
                    .choices(
                            "pledges",
                            transfer.path("pledgesNeeded")
                                    .valueStream()
                                    .map(JsonNode::asString)
                                    .toArray(String[]::new));
        }
        return Section.of("transfer.your-consent", form);
    }

    private static Block documents(Visit visit, JsonNode transfer, boolean open) {
        String id = transfer.path("id").asString();
        return Section.of(
                "transfer.documents",
                Facts.of(transfer).code("proofsNeeded").when(open),
                Table.of(transfer.path("documents"))
                        .empty("transfer.no-documents")
                        .text("name")
                        .label("file")
                        .code("kind")
                        .text("from")
                        .label("handedInBy")
                        .date("on")
                        .label("date")
                        .action(document -> Link.download(
                                        "download",
                                        "~/transfers/{}/documents/{}",
                                        id,
                                        document.path("sha256").asString())
                                .when(!visit.is(Role.BIDDER) || isParty(visit, document.path("from")))),
                Form.post(
                                "transfer.upload",
                                ApiClient.path("/api/v1/transfers/{}/documents", id) + "?kind={kind}&name={file}")
                        .select("kind", TransferProcedure.Proof.class)
                        .file("file")
                        .label("proofFile")
                        .secondary()
                        .when(open));
    }

    private static Block decision(Visit visit, String id) {
        Form refusal = Form.post("transfer.refuse", "/api/v1/backoffice/transfers/{}/refusal", id)
                .danger();
        if (new TransferProcedure(TransferForms.market(visit)).mayRefuseForPublicOrder()) {
            refusal.select("ground", "conditions-unmet", "public-order").label("endGround");
        } else {
            refusal.fixed("ground", "conditions-unmet");
        }
        return Section.of(
                "transfer.decision",
                Form.post("transfer.approve", "/api/v1/backoffice/transfers/{}/approval", id)
                        .folded(),
                refusal.textarea("reasons"));
    }

    private static boolean isAwaited(Visit visit, JsonNode transfer) {
        return isParty(visit, transfer.path("awaits"));
    }

    private static boolean isParty(Visit visit, JsonNode party) {
        return visit.is(Role.BIDDER) && visit.caller().bidder().value().equals(party.asString(""));
    }
}
