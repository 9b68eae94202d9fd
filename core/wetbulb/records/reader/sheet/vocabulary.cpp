#include "wetbulb/records/reader/sheet/vocabulary.hpp"

#include <algorithm>

#include "wetbulb/numerics/text.hpp"

namespace wetbulb::records {
namespace {

struct ReadingWords {
  Role role;
  std::string_view plain;
  std::string_view abbreviated;
};

constexpr auto reading_words = std::to_array<ReadingWords>({
    {Role::dew_point,
     "dew dewp* dwpt tdew taupunkt* rosee rocio rugiada dauw* orvalho daggp* duggp* dugpunkt "
     "kastep* rosy rosny росы 露点 露點 이슬점",
     "dp dpt td tdp tp"},
    {Role::wet_bulb, "wetbulb* twet twb feuchtkugel* feuchttemp* nattebol* 湿球 濕球",
     "wet wb nwb tnw tw tf humide mouille* humedo humeda umido humido mokry*"},
    {Role::sea_level_pressure,
     "sealevel* slp msl mslp qnh qff altimeter* baromrel* merenpinna* 海面", ""},
    {Role::pressure,
     "press pres pressure* pression pressione pressao presion baro barom* druck druk lufttry* "
     "cisnienie tlak ilmanpaine qfe давлени* 気圧 气压 氣壓",
     "p po bar bp"},
    {Role::relative_humidity,
     "rh hum humi humid humidit* humidade humedad rhum relh relhum hygro* higro* igro* umidit* "
     "umidade feucht feuchte feuchtig* vocht* luchtvocht* fukt* fugt* kosteus* wilgot* vlhkost* "
     "paratart* nem "
     "влажност* υγρασ* 湿度 濕度 溼度 습도",
     "hr rf ur rv h u f lf hmd"},
    {Role::dry_bulb,
     "temp temps tempera* atmp tmp tmpc tmpf tdb tdry drybulb* lampotila* teplota homersek* "
     "sicakl* "
     "температур* θερμοκρασ* 温度 溫度 気温 气温 乾球 干球 온도 기온",
     "t tt tc db dry trocken* seche seco seca secco drogebol*"},
});

constexpr std::string_view fillers =
    "relativ* relatiev* rel r abs absolut* assoluta air aire aria luft lucht ilman bulb bulbe "
    "bulbo "
    "kugel point pt punto punt punkt de di do del l dell ar "
    "station atmos* atm sea level mer reduziert* hourly value wert wzgledna относительная точка "
    "相対 相对 相對 絶対 绝对";

struct QualifierWords {
  Qualifier qualifier;
  std::string_view words;
};

constexpr auto qualifier_words = std::to_array<QualifierWords>({
    {Qualifier::mean,
     "avg ave average mean mittel mittelwert moy moyen moyenne media medio med gem "
     "gemiddeld* smp 平均"},
    {Qualifier::high, "max maxim* high highest hi hochst* 最高 最大"},
    {Qualifier::low, "min minim* low lowest lo tiefst* 最低 最小"},
    {Qualifier::period, "daily monthly weekly yearly annual normals"},
    {Qualifier::look_alike,
     // Controls and their states
     "set sp setpoint* setting soll sollwert* consign* target alarm* alert* limit limits "
     "threshold* grenz* seuil offset status flag quality qc qn output command cmd demand damper "
     "duty valve fan load humidif* dehumid* 設定 设定 品質 均質 code codes qualit* calidad "
     // Statistics that are no level
     "departure* change tendency trend delta diff differen* deviation stdev stddev std sd range "
     "swing depression spread error uncertainty "
     // Other measures of heat and water
     "specific mixing ratio vapor* vapour* steam dampf* saturation deficit vpd enthalp* frost emc "
     "index indice indx feels* feel apparent gefuhl* gevoels* ressenti* sensacion percepita chill "
     "windchill humidex heat wbgt globe thw thsw twl thi utci pmv ppd stress psychro* kuhlgrenz* "
     "体感 "
     // Other things, and their units
     "bat batt battery batterie* batteria bateria akku* soil boden* cpu chip board moisture leaf "
     "co lux lx light illumin* uv solar radiation rssi signal cloud* wind gust speed rain precip* "
     "ppm ppb pm volt* mv ma km mph kph mm latitude longitude elevation altitude interval count "
     "sound spl db dba noise sun sunshine sunrise sunset sonnen* insolation 日照 duration uptime "
     "runtime elapsed tvoc voc tyre tire cell processor wtmp water wasser* eau agua ground "
     "vorlauf* "
     "rucklauf* 지면 지중"},
});

constexpr std::string_view channel_words = "ch chan channel kanal canal no nr sensor probe";
constexpr std::string_view places =
    "room raum saal salle sala zaal store storage depot magazin gallery galerie hall wing vault "
    "case showcase vitrine cabinet office lab studio workshop archive library floor tower court "
    "corridor shop house bay";

struct RoleWords {
  Role role;
  std::string_view words;
};

/// The first that matches counts.
constexpr auto other_words = std::to_array<RoleWords>({
    {Role::date, "date* datum* fecha data dato timestamp* ts zeitstempel* horodat* tijdstip epoch "
                 "unix* pvm yyyymmdd* aaaamm* jjjjmm* created дата 日時 日付 日期 年月日 日期时间"},
    {Role::time, "time* tempo zeit* uhrzeit tijd tid kl klo klokke* saat orario horario aika czas "
                 "cas hhmm* время 時刻 時間 时间"},
    {Role::year, "year yr yy yyyy jahr annee ano anno jaar ar vuosi rok 年"},
    {Role::month, "month mo mon monat mois mes mese maand manad maned kuukausi kk miesiac 月"},
    {Role::day, "day dy dd tag jour dia giorno dag paiva pv dzien 日"},
    {Role::hour, "hour hr hh h stunde heure hora ora uur timme tunti godzina 時 时"},
    {Role::minute, "minute min mn mi mm minuto minuut minut 分"},
    {Role::second, "second sec ss sekunde 秒"},
    {Role::quantity, "unit units einheit unite unidad eenheid parameter* variable quantity "
                     "measurement metric messgro*"},
    {Role::value, "value wert messwert valeur valor valore waarde reading state"},
    {Role::sensor,
     "sensor* transmitter receiver location zone room site device serial logger name id station* "
     "stn place where channel probe raum ort standort capteur lieu salle sala sonde ruimte plaats "
     "locatie "
     "lugar luogo gallery galerie store depot case showcase vitrine area 場所 地点 位置"},
});

} // namespace

Senses senses_of(std::string_view word) {
  Senses senses{.is_filler = is_one_of(word, fillers),
                .numbers = (!word.empty() && is_digit(word[0])) || is_one_of(word, channel_words),
                .is_place = is_one_of(word, places)};
  for (const auto& [qualifier, words] : qualifier_words) {
    if (senses.qualifier == Qualifier::none && is_one_of(word, words)) senses.qualifier = qualifier;
  }
  for (const auto& [role, plain, abbreviated] : reading_words) {
    senses.is_short = is_one_of(word, abbreviated);
    if (!senses.is_short && !is_one_of(word, plain)) continue;
    senses.role = role;
    break;
  }
  return senses;
}

std::optional<Role> other_role_of(const std::vector<Word>& heading) {
  for (const auto& [role, words] : other_words) {
    if (mentions(heading, words)) return role;
  }
  return std::nullopt;
}

std::string place_words(std::string_view name) {
  std::string label;
  for (const Word& word : words_of(name.substr(0, 400))) {
    const Senses senses = senses_of(word.text);
    if ((!senses.role || senses.is_short) && !senses.is_filler && !word.after_degree &&
        word.text != "%")
      label.append(label.empty() ? "" : " ").append(word.text);
  }
  return label;
}

} // namespace wetbulb::records
