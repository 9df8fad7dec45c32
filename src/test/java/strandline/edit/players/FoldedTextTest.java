package strandline.edit.players;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldedTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    Olithys    | Olithysford            | withheld
    Olithys    | An OLITHYSIAN spy      | withheld
    Olithys    | Northólíthýs           | withheld
    Olithys    | Neolithysian           | withheld
    Olithys    | O l i t h y s          | withheld
    Olithys    | Oli\u00ADthysford      | withheld
    Łødberg    | lodberger              | withheld
    Weißtal    | WEISSTALER             | withheld
    Ολιθος     | ΟΛΙΘΟΣΙΑ               | withheld
    Kal'ith    | Kalithian              | withheld
    Black Tor  | Blacktorside           | withheld
    Blackwater | the Black Water        | withheld
    Aster      | Asterford              | withheld
    Ash        | the road to ash        | withheld
    Ash        | Ash’s well             | withheld
    Ash        | NorthAsh2              | withheld
    京都       | 東京都へ               | withheld
    Ash        | Ashford                | warned
    Aster      | Newaster               | warned
    Ash        | washed ashore          | shown
    Ash        | Washford               | shown
    Aster      | an eastern monastery   | shown
    Ur         | Your urn, Ursula       | shown
    Tome       | Give it to me          | shown
    Theras     | The rascal             | shown
    "..."      | Anything...            | shown
    """)
    void aNameIsFoundInLongerWordsButAShortOneSparesOrdinaryWords(String name, String text, String outcome) {
        FoldedText folded = new FoldedText(text);
        FoldedText secret = new FoldedText(name);
        assertThat(folded.holds(secret) ? "withheld" : folded.resembles(secret) ? "warned" : "shown")
                .isEqualTo(outcome);
    }
}
