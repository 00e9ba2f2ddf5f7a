package stromvkg.rules.prequalification;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Figure;

/** §§ 27 and 28: what is wrong with details as they are entered. What is merely missing is left to the application. */
public final class DetailsForm {
    public static final int MAX_TEXT = 500;
    private static final int MAX_LIST = 100;
    public static final BigDecimal MAX_QUANTITY = new BigDecimal(1_000_000);
    private static final int HOURS_OF_A_YEAR = 8760;

    /** § 28(1) Nr. 6: storage is given in MWh to the kWh. */
    public static final int STORAGE_PLACES = 3;

    private final List<Finding> faults = new ArrayList<>();

    private DetailsForm() {}

    public static List<Finding> faults(BidderDetails bidder, Contact contact) {
        DetailsForm form = new DetailsForm();
        form.lengths(bidder, "details.");
        form.lengths(contact, "contact.");
        form.text(bidder.name(), "details.name");
        form.text(bidder.taxId(), "details.taxId");
        form.address(bidder.address(), "details.address.");
        if (bidder.invoiceAddress() != null) {
            form.address(bidder.invoiceAddress(), "details.invoiceAddress.");
        }
        form.number(Identifier.IBAN, bidder.iban(), "details.iban");
        form.number(Identifier.BIC, bidder.bic(), "details.bic");
        form.number(Identifier.MASTR_ACTOR, bidder.mastrNumber(), "details.mastrNumber");
        form.number(Identifier.NUTS_2, bidder.nuts2(), "details.nuts2");
        form.number(Identifier.NACE_GROUP, bidder.naceGroup(), "details.naceGroup");
        form.email(bidder.invoiceEmail(), "details.invoiceEmail");
        form.email(contact.email(), "contact.email");
        form.check(
                contact.phone().matches("\\+?[0-9 ()/.-]{5,30}"),
                "wrong-phone",
                "This is not a telephone number.",
                "contact.phone");
        return form.faults;
    }

    public static List<Finding> faults(Market market, PlantDetails plant) {
        DetailsForm form = new DetailsForm();
        form.lengths(plant, "");
        form.text(plant.name(), "name");
        form.quantity(plant.installedMw(), "installedMw");
        form.quantity(plant.gridMw(), "gridMw");
        form.quantity(plant.maxHoursMw(), "maxHoursMw");
        form.quantity(plant.storageMwh(), "storageMwh");
        form.check(
                plant.storageMwh() == null
                        || plant.storageMwh().stripTrailingZeros().scale() <= STORAGE_PLACES,
                "too-many-places",
                "A storage capacity has at most " + STORAGE_PLACES + " decimal places.",
                "storageMwh");
        form.quantity(plant.earlierCapacityMw(), "earlierCapacityMw");
        form.quantity(plant.co2GramsPerKwh(), "co2GramsPerKwh");
        Integer hours = plant.maxHours();
        form.check(
                hours == null || (hours >= 0 && hours <= HOURS_OF_A_YEAR),
                "out-of-range",
                "A duration has at most " + HOURS_OF_A_YEAR + " full hours.",
                "maxHours");
        form.check(
                plant.maxHoursMw() == null || plant.maxHoursMw().compareTo(plant.installedMw()) <= 0,
                "above-installed-capacity",
                "This is more than the installed capacity.",
                "maxHoursMw");
        form.check(
                plant.crossBorder() == null || plant.isOutsideGermany(),
                "not-abroad",
                "This applies only to a plant outside Germany.",
                "crossBorder");
        form.number(Identifier.COUNTRY, plant.country(), "country");
        form.number(Identifier.MASTR_UNIT, plant.mastrNumber(), "mastrNumber");
        plant.furtherMastrNumbers()
                .forEach(number -> form.number(Identifier.MASTR_UNIT, number, "furtherMastrNumbers"));
        form.number(Identifier.EIC, plant.eic(), "eic");
        form.number(Identifier.MARKET_LOCATION, plant.marketLocationId(), "marketLocationId");
        form.number(Identifier.METERING_LOCATION, plant.meteringLocationId(), "meteringLocationId");
        plant.furtherLocationIds()
                .forEach(number -> form.number(
                        number.chars().allMatch(Character::isDigit)
                                ? Identifier.MARKET_LOCATION
                                : Identifier.METERING_LOCATION,
                        number,
                        "furtherLocationIds"));
        Figure grounds = market.part(Checklist.PART).figure("site-grounds");
        form.check(
                plant.siteGround() == null
                        || grounds.list().stream()
                                .anyMatch(ground -> ground.choice(SiteGround.class) == plant.siteGround()),
                "unknown-site-ground",
                grounds.section() + " of this market's rulebook has no such ground.",
                "siteGround");
        form.faults.addAll(new Origin(market).faults(plant));
        return form.faults;
    }

    static boolean isQuantity(BigDecimal value) {
        return value.signum() >= 0
                && value.compareTo(MAX_QUANTITY) <= 0
                && value.stripTrailingZeros().scale() <= Series.PLACES;
    }

    /** The texts and lists of a record, and of the records in it, that are too long. */
    public static List<Finding> tooLong(Record details) {
        DetailsForm form = new DetailsForm();
        form.lengths(details, "");
        return form.faults;
    }

    private void lengths(Record details, String prefix) {
        for (RecordComponent field : details.getClass().getRecordComponents()) {
            try {
                length(field.getAccessor().invoke(details), prefix + field.getName());
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("the details are public records", e);
            }
        }
    }

    private void length(@Nullable Object value, String place) {
        if (value instanceof String text) {
            check(
                    text.length() <= MAX_TEXT && text.chars().noneMatch(Character::isISOControl),
                    "too-long",
                    "A text has one line of at most " + MAX_TEXT + " characters.",
                    place);
        } else if (value instanceof List<?> items) {
            check(items.size() <= MAX_LIST, "too-long", "A list has at most " + MAX_LIST + " entries.", place);
            items.stream().limit(MAX_LIST).forEach(item -> length(item, place));
        } else if (value instanceof Record inner) {
            lengths(inner, place + ".");
        }
    }

    private void address(Address address, String prefix) {
        text(address.street(), prefix + "street");
        text(address.postcode(), prefix + "postcode");
        text(address.city(), prefix + "city");
        number(Identifier.COUNTRY, address.country(), prefix + "country");
    }

    private void quantity(@Nullable BigDecimal value, String place) {
        check(
                value == null || isQuantity(value),
                "out-of-range",
                "This is a number from 0 to " + MAX_QUANTITY + ".",
                place);
    }

    private void email(String address, String place) {
        check(
                address.length() <= MAX_TEXT && address.matches("[^@\\s<>,;]+@[^@\\s<>,;]+\\.[^@\\s<>,;.]+"),
                "wrong-email",
                "This is not an e-mail address.",
                place);
    }

    private void text(String value, String place) {
        check(!value.isBlank(), "missing-detail", "This detail is missing.", place);
    }

    private void number(Identifier kind, @Nullable String value, String place) {
        kind.check(value, place).ifPresent(faults::add);
    }

    private void check(boolean holds, String code, String message, String place) {
        if (!holds) {
            faults.add(Finding.of(code, message).at(place));
        }
    }
}
