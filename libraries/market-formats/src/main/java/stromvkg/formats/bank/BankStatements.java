package stromvkg.formats.bank;

import java.util.List;
import stromvkg.rules.common.Finding;

/**
 * What a file of statements holds.
 *
 * @param accounts the accounts that the statements are for, also those without a transaction
 * @param warnings what was left out or does not add up
 */
public record BankStatements(List<String> accounts, List<BankTransaction> transactions, List<Finding> warnings) {}
