package org.runoff.io.internal.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenValuesTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1250|1250|1250",
                "12.5|12.5|NaN",
                "12,5|NaN|12.5",
                "1,234|1234|1.234",
                "1.234|1.234|1234",
                "0.234|0.234|NaN",
                "1234.567|1234.567|NaN",
                "1,234,567|1234567|NaN",
                "1.234,50|NaN|1234.5",
                "1 234,5|NaN|1234.5",
                "1\u202f234\u00a0567|1234567|1234567",
                "1'234.50|1234.5|NaN",
                "12,34,567.5|1234567.5|NaN",
                "$1,250.00|1250|NaN",
                "-$12.50|-12.5|NaN",
                "(\u00a312.50)|-12.5|NaN",
                "12,50 \u20ac|NaN|12.5",
                "12.50-|-12.5|NaN",
                "\u221212|-12|-12",
                "EUR 12|12|12",
                "kr.1.250,-|NaN|1250",
                "1.25E+03|1250|NaN",
                "1,25e3|NaN|1250",
                ".5|0.5|NaN",
                "$ -|0|0",
                "\uff11\uff12|12|12",
                "12k|NaN|NaN",
                "approx 12|NaN|NaN",
                "1,23,4|NaN|NaN",
                "12 34|NaN|NaN",
                "--12|NaN|NaN",
                "(12|NaN|NaN",
                "1e999|NaN|NaN",
                "Infinity|NaN|NaN",
                "#DIV/0!|NaN|NaN",
                "2009-03-15|NaN|NaN",
                "12d|NaN|NaN"
            })
    void numbersHaveAValueUnderEachMarkThatFits(String text, double withPoint, double withComma) {
        WrittenNumber number = WrittenNumber.of(text);
        assertEquals(withPoint, number.withPoint());
        assertEquals(withComma, number.withComma());
    }

    @Test
    void plainDecimalsAreTheNearestDouble() {
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            long digits = random.nextLong(1, (long) Math.pow(10, random.nextInt(1, 19)));
            String text = BigDecimal.valueOf(random.nextBoolean() ? digits : -digits, random.nextInt(18))
                    .toPlainString();
            assertEquals(Double.parseDouble(text), PlainDecimal.read(text.toCharArray(), 0, text.length(), '.'), text);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2009-03-15",
                "2009/3/15",
                "15/03/2009",
                "15.3.09",
                "15-03-2009",
                "20090315",
                "15032009",
                "20090315103000",
                "15MAR2009",
                "15mar09",
                "15-Mar-09",
                "15 March 2009",
                "March 15, 2009",
                "Sunday, March 15th, 2009",
                "15. M\u00e4rz 2009",
                "15 mars 2009",
                "2009-Mar-15",
                "2009-03-15T23:30:00-05:00",
                "2009-03-15 00:00:00.000",
                "15/03/2009 1:30 PM",
                "15MAR2009:10:30:00",
                "Mar 15 2009 12:00AM",
                "39887",
                "39887.75",
                "2009\u5e743\u670815\u65e5"
            })
    void datesAreReadInEveryForm(String text) {
        WrittenDate date = DateSyntax.parse(DateSyntax.withoutTime(text), false);
        assertEquals(LocalDate.of(2009, 3, 15).toEpochDay(), DateStyle.DAY_FIRST.day(date));
    }

    @ParameterizedTest
    @CsvSource({
        "NA, MISSING",
        "null, MISSING",
        "9999-12-31, MISSING",
        "31DEC9999, MISSING",
        "12/31/9999, MISSING",
        "99991231, MISSING",
        "2009-02-29, IMPOSSIBLE",
        "13/13/2009, IMPOSSIBLE",
        "0209-03-15, IMPOSSIBLE",
        "9009-03-15, IMPOSSIBLE",
        "soon, UNREADABLE",
        "15 Jui 2009, UNREADABLE",
        "1250.00, UNREADABLE"
    })
    void otherCellsAreNoDates(String text, WrittenDate.NoDate expected) {
        assertEquals(expected, DateSyntax.parse(text, false));
    }

    @Test
    void isoDatesAgreeWithTheCalendar() {
        LocalDate.of(1899, 1, 1)
                .datesUntil(LocalDate.of(2101, 1, 1))
                .forEach(date -> assertEquals(
                        date.toEpochDay(), Days.ofIso(date.toString().toCharArray(), 0, 10)));
        assertEquals(Days.INVALID, Days.ofIso("20x9-03-15".toCharArray(), 0, 10));
    }

    @ParameterizedTest
    @CsvSource({
        "2009, 2009-01, 12", "AY 2009, 2009-01, 12", "2009.0, 2009-01, 12", "2009H2, 2009-07, 6", "2009-T2, 2009-05, 4",
        "2009Q3, 2009-07, 3", "Q3 2009, 2009-07, 3", "2009-03, 2009-03, 1", "200903, 2009-03, 1", "03/2009, 2009-03, 1",
        "Mar-09, 2009-03, 1", "2009M03, 2009-03, 1", "2009-07/2010-06, 2009-07, 12"
    })
    void labelsNamePeriods(String label, YearMonth start, int months) {
        assertEquals(Optional.of(new CalendarPeriod(start, months)), CalendarPeriod.of(label));
    }
}
