#include "wetbulb/records/headings.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"
#include "wetbulb/records/words.hpp"
#include "wetbulb/units/typed.hpp"

namespace wetbulb::records {
namespace {

struct Term {
  Role role;
  std::string_view vocabulary;
};

// The first that matches counts, so look-alikes come before what they look like.
constexpr auto terms = std::to_array<Term>({
    {Role::ignored, "set sp setpoint* soll sollwert* consign* target alarm* alert* limit limits "
                    "threshold* grenz* seuil bat batt battery batterie* batteria bateria akku* "
                    "offset departure* change tendency delta diff differen* deviation stdev std "
                    "absolut* abs specific mixing vapor* vapour* deficit vpd enthalp* index "
                    "feels* apparent chill humidex wbgt soil cpu moisture status flag quality qc "
                    "output command cmd demand damper duty humidif*"},
    {Role::dew_point,
     "dew dewp* dp dpt td tdp tdew taupunkt* rosee rocio rugiada dauw* orvalho daggp* "
     "duggp* dugpunkt kastep* rosy rosny росы*"},
    {Role::wet_bulb, "wetbulb* wet twet wb twb tw feuchtkugel* feuchttemp* humide mouille* humedo "
                     "umido humido nattebol* mokry*"},
    {Role::sea_level_pressure,
     "sealevel* slp msl mslp qnh qff altimeter* meereshohe* reduziert* mer"},
    {Role::pressure, "press pressure* pression pressione pressao presion baro barom* druck "
                     "luftdruck* luchtdruk* lufttry* cisnienie tlak ilmanpaine qfe авлени*"},
    {Role::relative_humidity, "rh hr rf ur rv hum humid* humedad umid* feucht* vocht* fukt* fugt* "
                              "kosteus* wilgot* vlhkost* лажност* γρασ*"},
    {Role::dry_bulb, "temp tempera* tempc tempf lufttemp* raumtemp* airtemp* tmp t ta tair tdb "
                     "tdry db dry drybulb* trocken* seche seco secco celsius fahrenheit "
                     "lampotila* teplota емператур* ερμοκρασ*"},
    {Role::ignored, "co lux illumin* uv rssi signal cloud* valve type event* note* comment* "
                    "remark* interval timezone*"},
    {Role::date,
     "date* datum* fecha data dato timestamp* zeitstempel* horodat* tijdstip epoch unix pvm ата*"},
    {Role::time, "time* tempo temps zeit* tijd tid klokke* aika czas cas ремя*"},
    {Role::year, "year yr yyyy jahr annee ano anno jaar ar vuosi rok"},
    {Role::month, "month mo mon monat mois mes mese maand manad maned kuukausi miesiac"},
    {Role::day, "day dy dd tag jour dia giorno dag paiva dzien"},
    {Role::hour, "hour hh stunde heure hora ora uur timme tunti godzina"},
    {Role::minute, "minute minuto minuut minut"},
    {Role::second, "second sec sekunde"},
    {Role::quantity, "unit units einheit unite unidad eenheid parameter* variable quantity "
                     "measurement metric messgro*"},
    {Role::value, "value wert messwert valeur valor valore waarde reading state"},
    {Role::sensor, "sensor* transmitter receiver location zone room site device serial logger name "
                   "id station place "
                   "channel probe raum ort standort capteur lieu salle sala sonde ruimte gallery "
                   "galerie store depot case showcase vitrine area"},
});

/// Words that are no part of a sensor's name.
constexpr std::string_view fillers =
    "relativ* rel air bulb point pt deg degrees degc degf c f k r h % "
    "percent pct hpa mb mbar kpa pa in hg inhg mmhg hourly ch";

constexpr std::string_view means = "avg average mean mittel* moyen* media";
constexpr std::string_view extremes = "min max minim* maxim* high low hi lo";

const Unit* unit_in(const std::vector<Word>& words) {
  const Unit* found = nullptr;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i].text;
    const std::string joined =
        i + 1 < words.size() && words[i + 1].text.size() <= 2 ? word + words[i + 1].text : "";
    if (word == "%" || word == "percent" || word == "pct")
      found = spelled_unit("%", Dimension::percent);
    // "hPa" and "inHg" come apart at their capitals.
    for (const std::string& spelling : {joined, word}) {
      if (const Unit* unit = spelled_unit(spelling, Dimension::pressure);
          unit != nullptr && spelling != "in")
        return unit;
    }
    // A lone letter may name a room, so it counts only where a unit would stand.
    const bool after_quantity =
        i == 0 ? words.size() == 1
               : i + 1 == words.size() && mentions({words[i - 1]}, "temp* t in point bulb");
    const bool after_degrees = i > 0 && mentions({words[i - 1]}, "deg degree degrees grad o");
    const Unit* unit = spelled_unit(word, Dimension::temperature);
    if (unit != nullptr && (word.size() > 1 || words[i].set_off || after_quantity || after_degrees))
      found = unit;
  }
  return found;
}

/// What is left of a heading to name its sensor.
std::string label_in(const std::vector<Word>& words) {
  std::string label;
  for (const Word& word : words) {
    const std::vector<Word> alone{word};
    const bool of_role = std::any_of(terms.begin(), terms.end(), [&](const Term& entry) {
      return is_measured(entry.role) && mentions(alone, entry.vocabulary);
    });
    if (!of_role && !mentions(alone, fillers) && !mentions(alone, means) &&
        !mentions(alone, extremes))
      label.append(label.empty() ? "" : " ").append(word.text);
  }
  return label;
}

} // namespace

Meaning meaning_of(std::string_view heading) {
  const auto words = words_of(heading.substr(0, 400));
  Meaning meaning{.unit = unit_in(words)};
  const auto* term = std::find_if(terms.begin(), terms.end(), [&](const Term& entry) {
    return mentions(words, entry.vocabulary);
  });
  if (term != terms.end()) meaning.role = term->role;
  // A "wet store" is a place.
  if (meaning.role == Role::wet_bulb && mentions(words, "store storage collection* room lab") &&
      !mentions(words, "wetbulb* wb") && mentions(words, "temp tempera* rh hum humid*")) {
    meaning.role = mentions(words, "temp tempera*") ? Role::dry_bulb : Role::relative_humidity;
  }

  // The unit has the last word where a heading names both, as in "Temp/RH logger (°C)".
  const auto by_unit = role_of_unit(meaning.unit);
  if (by_unit && meaning.role && *meaning.role != Role::ignored) {
    const bool agree = *by_unit == Role::dry_bulb
                           ? is_temperature(*meaning.role)
                           : *by_unit == *meaning.role || *meaning.role == Role::sea_level_pressure;
    const bool names_it = std::any_of(terms.begin(), terms.end(), [&](const Term& entry) {
      return entry.role == *by_unit && mentions(words, entry.vocabulary);
    });
    if (!agree)
      meaning.role =
          names_it ? by_unit
                   : (is_measured(*meaning.role) ? std::optional(Role::ignored) : std::nullopt);
  }
  if (mentions(words, means)) meaning.rank = 1;
  if (mentions(words, extremes)) meaning.rank = 2;
  if (mentions(words, "daily monthly altimeter*")) meaning.rank += summary_rank;

  meaning.label = label_in(words);
  return meaning;
}

std::optional<Role> measured_role(const Meaning& meaning) {
  if (meaning.role == Role::ignored) return std::nullopt;
  return meaning.role && is_measured(*meaning.role) ? meaning.role : role_of_unit(meaning.unit);
}

std::optional<Role> role_of_unit(const Unit* unit) {
  if (unit == nullptr) return std::nullopt;
  if (unit->dimension == Dimension::temperature) return Role::dry_bulb;
  return unit->dimension == Dimension::percent ? Role::relative_humidity : Role::pressure;
}

double likeness(std::string_view a, std::string_view b) {
  auto first = split(a, ' ');
  auto second = split(b, ' ');
  std::erase(first, "");
  std::erase(second, "");
  double shared = 0;
  for (const std::string_view word : first)
    shared += std::find(second.begin(), second.end(), word) != second.end() ? 1 : 0;
  return shared - 0.01 * (static_cast<double>(first.size() + second.size()) - 2 * shared);
}

} // namespace wetbulb::records
