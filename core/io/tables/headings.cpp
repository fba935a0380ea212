#include "core/io/tables/headings.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/io/text/name_forms.h"
#include "core/io/text/text.h"

namespace blockhub::detail {
namespace {

/// In lower case and without accents. "a*" is any word that starts so, "*a*" any that holds it,
/// "^a" only the first of several words, and "=a" only a whole heading.
constexpr std::array<std::pair<Topic, std::string_view>, 20> topic_words{{
    {Topic::Origin,
     "origin origins originid orig origen origem origine from fromid source src start* begin* "
     "depart* dep pickup* retiro pu sender shipper home residence ^o =o =i =node1 =city1 "
     "=tail ^init ^h von quell* abgang* absender* herkunft* wohnort* ^de =de desde salida partida "
     "^da =da "
     "partenza van herkomst* vertrek* fra fran ^od skad zrodlo "
     "nereden cikis kalkis kaynak lahto* mista odkud honnan откуда отправ* *出発* *起点* *出发* "
     "*출발*"},
    {Topic::Destination,
     "dest destin* dst to toid target end arriv* arr dropoff* delivery return arribo ^drop ^do "
     "receiver consignee "
     "workplace ^work ^d =d ^w =j =node2 =city2 =head ^term nach ziel* ende "
     "empfang* ankunft* arbeitsort* vers hacia hasta llegada chegada para naar bestemming* "
     "aankomst* til till dokad cel nereye varis hedef minne kam hova "
     "куда назнач* прибыт* *到着* *终点* *終点* *目的地* *도착*"},
    {Topic::Flow,
     "flow* *flows* weight* demand* volum* vol trips *traffic* count counts cnt freq frequency "
     "passenger* pax parcels packages pallets shipments orders units tons "
     "tonnes tonnage teu kg quantity qty amount value commuters workers migrants persons people "
     "journeys rides riders ridership boardings loads movers flights vehicles =n =w =od =sc =num "
     "=number "
     "density *fbden* strength streamline* fibers anzahl* *menge* fahrten *pendler* fluss strom "
     "*aufkommen* sendungen pakete paletten passagiere gewicht* wert "
     "flux trajets voyageurs passagers =nombre ^nb quantite colis poids effectif* flujo* viajes "
     "viajeros pasajeros cantidad toneladas fluxo* viagens passageiros "
     "quantidade fluss* viaggi passeggeri spostamenti quantita aantal* stroom ritten reizigers "
     "antal* antall resor reiser liczba ilosc pocet maara akis yolcu* "
     "miktar* adet поток* количеств* объем* пассажир* *流量* *数量* *人数* *通行量* *통행량*"},
    {Topic::Distance,
     "dist dists *distan* dystans km kms kilomet* mile miles mi nm meters metres *length* len =d "
     "=l entfernung* strecke* lange longueur lunghezza afstand* avstand* "
     "odleglosc* vzdalenost* etaisyys mesafe* uzaklik tavolsag расстоян* км *距離* *距离* *거리*"},
    {Topic::Duration,
     "*duration* dur time *traveltime* tt min mins minut* sec secs second seconds hour hours hrs "
     "*dauer* *zeit duree temps duracion tiempo duracao tempo durata "
     "duur *tijd tid czas sure время длительн* *時間* *时间*"},
    {Topic::Price,
     "cost costs price* fare* tariff* toll* fee fees tip tax charge surcharge impedance *kosten* "
     "preis* cout* prix tarif* coste* costo* precio* custo* preco prezzo "
     "prijs pris koszt* cena maliyet* fiyat* ucret* стоимост* цена"},
    {Topic::Period,
     "year yr month quarter week weekday day date datetime timestamp period jahr monat quartal "
     "woche tag datum annee mois jour ano anio mes dia fecha anno "
     "mese giorno jaar maand rok yil ay tarih год месяц дата 年 月"},
    {Topic::Identifier,
     "id ids fid gid uid objectid nodeid zoneid bikeid geoid* key code codes cod codigo codice kod "
     "kodu ident index idx no nr nummer =node =zone =taz iata icao "
     "*fips zip zipcode postcode plz unnamed код"},
    {Topic::Name,
     "name names label labels title region roi parcel bezeichnung nom libelle nombre nome naam "
     "navn namn nazwa nazev nimi ad adi isim назван* имя *名称* *名前* 名"},
    {Topic::Town,
     "city town place municipality stadt ort gemeinde ville commune ciudad municipio cidade citta "
     "comune plaats miasto sehir город"},
    {Topic::Area,
     "state statefp* statefips province country nation bundesland land kanton pays estado pais "
     "provincia uf"},
    {Topic::Latitude,
     "lat latitud* *latitude* *ptlat breite breitengrad breedte* breddegrad szerokosc enlem широта "
     "*緯度* *纬度* *위도*"},
    {Topic::Longitude,
     "lon lng long longitud* *longitude* *ptlong *ptlon laenge laengengrad langengrad lengtegraad "
     "lengdegrad dlugosc boylam долгота *経度* *经度* *경도*"},
    {Topic::X, "x xcoord* coordx xpos posx xmni mnix east easting eastings rechtswert ostwert"},
    {Topic::Y, "y ycoord* coordy ypos posy ymni mniy north northing northings hochwert nordwert"},
    {Topic::Z, "z zcoord* coordz zpos posz zmni mniz"},
    {Topic::FixedCost, "fixed* fix fixkost* setup opening fcost fixe fijo fixo fisso sabit"},
    {Topic::Capacity, "capac* cap kapaz* kapasit* kapacit* pojemnosc"},
    {Topic::Total,
     "total* all sum summe gesamt* insgesamt totaal toplam razem итого всего *合計* *合计*"},
    {Topic::Other,
     "share percent* pct ratio rate factor speed rank age gender sex birth type class category "
     "mode status flag population pop einwohner* area elevation elev altitude alt "
     "height hohe color colour red green blue alpha rgb* anteil"},
}};

bool is_ascii_upper(char letter) {
    return letter >= 'A' && letter <= 'Z';
}
bool is_ascii_lower(char letter) {
    return letter >= 'a' && letter <= 'z';
}

/// Cuts at punctuation, between letters and digits, and inside camelCase.
std::vector<std::string> words_of_heading(std::string_view heading) {
    constexpr std::size_t longest = 200;
    const std::string text = without_accents(heading.substr(0, longest));
    std::string spaced;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        const char before = at > 0 ? text[at - 1] : ' ';
        const bool lower_follows =
            at + 2 < text.size() && is_ascii_lower(text[at + 1]) && is_ascii_lower(text[at + 2]);
        const bool hump = is_ascii_upper(letter) &&
                          (is_ascii_lower(before) || (is_ascii_upper(before) && lower_follows));
        spaced.append(hump || is_digit(letter) != is_digit(before) ? 1 : 0, ' ');
        const bool kept = is_ascii_upper(letter) || is_ascii_lower(letter) || is_digit(letter) ||
                          static_cast<unsigned char>(letter) >= 0x80;
        spaced += kept ? letter : ' ';
    }
    std::vector<std::string_view> words;
    split_words(spaced, words);
    std::vector<std::string> folded;
    std::ranges::transform(words, std::back_inserter(folded), folded_name);
    // A soft hyphen or a wide space folds to nothing.
    std::erase(folded, "");
    return folded;
}

bool fits_pattern(std::string_view pattern, std::string_view word, bool is_first,
                  std::string_view whole) {
    if (pattern.starts_with('=')) {
        return whole == pattern.substr(1);
    }
    if (pattern.starts_with('^')) {
        return is_first && word == pattern.substr(1) && whole.size() > word.size() &&
               !is_digit(whole[word.size()]);
    }
    const bool open_start = pattern.starts_with('*');
    const bool open_end = pattern.ends_with('*');
    pattern = pattern.substr(open_start ? 1 : 0,
                             pattern.size() - (open_start ? 1 : 0) - (open_end ? 1 : 0));
    if (open_start) {
        return open_end ? word.find(pattern) != std::string_view::npos : word.ends_with(pattern);
    }
    return open_end ? word.starts_with(pattern) : word == pattern;
}

std::vector<Topic> topics_of(std::string_view word, bool is_first, std::string_view whole) {
    static const auto patterns = [] {
        std::vector<std::pair<Topic, std::vector<std::string_view>>> all;
        for (const auto& [topic, words] : topic_words) {
            split_words(words, all.emplace_back(topic, 0).second);
        }
        return all;
    }();
    std::vector<Topic> topics;
    for (const auto& [topic, list] : patterns) {
        if (std::ranges::any_of(list, [&](std::string_view pattern) {
                return fits_pattern(pattern, word, is_first, whole);
            })) {
            topics.push_back(topic);
        }
    }
    return topics;
}

}  // namespace

Heading::Heading(std::string_view text) {
    const std::vector<std::string> words = words_of_heading(text);
    std::string whole;
    for (const std::string& word : words) {
        whole += word;
    }
    for (const std::string& word : words) {
        if (is_digit(word.front())) {
            const double number = parse_number(word).value_or(0);
            year_ = is_year(number) ? static_cast<int>(number) : year_;
            continue;
        }
        bool names_an_end = false;
        for (const Topic topic : topics_of(word, &word == words.data(), whole)) {
            set(topic, true);
            names_an_end = names_an_end || topic == Topic::Origin || topic == Topic::Destination;
        }
        if (!names_an_end) {
            stem_.push_back(word);
        }
    }
    settle_conflicts(std::ranges::any_of(words, [](const std::string& word) {
        return word == "per" || word == "pro" || word == "par" || word == "por";
    }));
}

bool Heading::says_any(std::initializer_list<Topic> topics) const {
    return std::ranges::any_of(topics, [this](Topic topic) { return says(topic); });
}

bool Heading::names_an_axis() const {
    return says_any({Topic::Latitude, Topic::Longitude, Topic::X, Topic::Y, Topic::Z});
}

void Heading::set(Topic topic, bool on) {
    const std::uint32_t bit = 1U << static_cast<unsigned>(topic);
    topics_ = on ? topics_ | bit : topics_ & ~bit;
}

void Heading::settle_conflicts(bool is_rate) {
    // "Trips per hour" and "trips_year" are flows, and "y2019" is no axis.
    if (says(Topic::Flow)) {
        set(Topic::Period, false);
        set(Topic::Duration, says(Topic::Duration) && !is_rate);
        set(Topic::Identifier, says(Topic::Identifier) && !stem_.empty() && stem_.front() != "no" &&
                                   stem_.front() != "nr");
    }
    if (year_ != 0) {
        set(Topic::Period, false);
        set(Topic::X, false);
        set(Topic::Y, false);
    }
    // pandas appends _x and _y to the columns that both sides of a merge have.
    if (says_any({Topic::Identifier, Topic::Name, Topic::Town, Topic::Area, Topic::Latitude,
                  Topic::Longitude}) &&
        stem_.size() == 2) {
        set(Topic::X, false);
        set(Topic::Y, false);
    }
    // "From/to" heads the corner of a matrix.
    if (says(Topic::Origin) && says(Topic::Destination)) {
        set(Topic::Origin, false);
        set(Topic::Destination, false);
    }
}

bool names_a_total(std::string_view name) {
    static constexpr std::array<std::string_view, 28> totals{
        "total",       "totals",      "grandtotal",
        "subtotal",    "sum",         "rowtotal",
        "columntotal", "rowsum",      "colsum",
        "summe",       "gesamt",      "gesamtergebnis",
        "gesamtsumme", "insgesamt",   "totalgeneral",
        "totalgeral",  "totale",      "totalecomplessivo",
        "totaal",      "eindtotaal",  "totalt",
        "toplam",      "geneltoplam", "razem",
        "итого",       "всего",       "合計",
        "合计"};
    // ALL and SUM are also airports, and "All" is what pandas calls its totals.
    const bool is_code = name.size() == 3 && upper_case(name) == name;
    const std::string folded = folded_name(name);
    return !is_code && (folded == "all" || folded.ends_with(" total") ||
                        std::ranges::count(totals, loose_name(name)) > 0);
}

bool is_year(double value) {
    return value >= 1900 && value <= 2100 && value == std::floor(value);
}

}  // namespace blockhub::detail
