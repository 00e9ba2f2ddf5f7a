package stromvkg.formats.register;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stromvkg.formats.text.Faults;
import stromvkg.rules.prequalification.RegisterEntry;

/** The entries of one file as they are read. */
final class Entries {
    private final String file;
    private final Map<String, RegisterEntry> byNumber = new LinkedHashMap<>();
    private final Map<String, BigDecimal> storageMwh = new LinkedHashMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();

    Entries(String file) {
        this.file = file;
    }

    void add(RegisterEntry entry) {
        if (byNumber.putIfAbsent(entry.mastrNumber(), entry) != null) {
            skip("listed twice");
        }
        checkSize(byNumber);
    }

    /** The full export lists a unit's storage capacity in a file of its own. */
    void addStorage(String unit, BigDecimal mwh) {
        storageMwh.put(unit, mwh);
        checkSize(storageMwh);
    }

    void skip(String reason) {
        skipped.merge(reason, 1, Integer::sum);
    }

    RegisterFile toFile(String format) {
        storageMwh.forEach((number, mwh) ->
                byNumber.put(number, withStorage(byNumber.getOrDefault(number, blank(number)), mwh)));
        if (byNumber.isEmpty()) {
            throw Faults.refusal(
                    "no-entries",
                    file,
                    "The file holds no unit or market actor that can be taken."
                            + (skipped.isEmpty() ? "" : " Passed over: " + skipped + "."),
                    "Use an export of the Marktstammdatenregister or the Kraftwerksliste.");
        }
        return new RegisterFile(format, List.copyOf(byNumber.values()), skipped);
    }

    private void checkSize(Map<String, ?> map) {
        if (map.size() > RegisterReader.MAX_ENTRIES) {
            throw Faults.tooLarge(file, "The file holds more than " + RegisterReader.MAX_ENTRIES + " entries.");
        }
    }

    private static RegisterEntry blank(String number) {
        return new RegisterEntry(
                number, null, null, null, null, null, null, null, null, List.of(), null, null, null, null, null, null,
                false);
    }

    private static RegisterEntry withStorage(RegisterEntry unit, BigDecimal mwh) {
        return new RegisterEntry(
                unit.mastrNumber(),
                unit.name(),
                unit.operatorNumber(),
                unit.operatorName(),
                unit.street(),
                unit.postcode(),
                unit.city(),
                unit.state(),
                unit.country(),
                unit.classes(),
                unit.gaseousFuel(),
                unit.netMw(),
                mwh,
                unit.gridOperator(),
                unit.voltage(),
                unit.commissionedOn(),
                unit.closed());
    }
}
