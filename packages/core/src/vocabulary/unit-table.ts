// Written by scripts/derive-units.js. Facts from the unit catalogue of SAMM 2.2.0, which follows UN/CEFACT Recommendation 20.

/** name|preferredName|symbol|commonCode|quantityKind|referenceUnit|numericConversionFactor|conversionFactor */
export const UNIT_TABLE: string = `accessLine|access line||AL
accountingUnit|accounting unit||E50
acre|acre|acre|ACR|area|squareMetre|4046.873|4046.873 m²
acreFootBasedOnUsSurveyFoot|acre-foot (based on U.S. survey foot)|acre-ft (US survey)|M67|volume|cubicMetre|1233.489|1.233489 × 10³ m³
activeUnit|active unit||E25
activityUnit|activity||ACT
actualPer360|actual/360|y (360 days)|M37||secondUnitOfTime|3.1104E7|3.1104000 × 10⁷ s
additionalMinute|additional minute||AH
airDryMetricTon|air dry metric ton||MD
airDryTon|air dry ton||E28
alcoholicStrengthByMass|alcoholic strength by mass||ASM
alcoholicStrengthByVolume|alcoholic strength by volume||ASU
ampere|ampere|A|AMP|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|||A
ampereHour|ampere hour|A·h|AMH|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|3600.0|3.6 × 10³ C
ampereMinute|ampere minute|A·min|N95|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|60.0|60 C
amperePerCentimetre|ampere per centimetre|A/cm|A2|linearElectricCurrentDensity lineicElectricCurrent magneticFieldStrength|amperePerMetre|100.0|10² A/m
amperePerKilogram|ampere per kilogram|A/kg|H31|currentDensity|||A × kg⁻¹
amperePerMetre|ampere per metre|A/m|AE|linearElectricCurrentDensity lineicElectricCurrent magneticFieldStrength magnetization|||A/m
amperePerMillimetre|ampere per millimetre|A/mm|A3|linearElectricCurrentDensity lineicElectricCurrent magneticFieldStrength|amperePerMetre|1000.0|10³ A/m
amperePerPascal|ampere per pascal|A/Pa|N93|currentDensity|||kg⁻¹ × m × s² × A
amperePerSquareCentimetre|ampere per square centimetre|A/cm²|A4|currentDensity|amperePerSquareMetre|10000.0|10⁴ A/m²
amperePerSquareMetre|ampere per square metre|A/m²|A41|currentDensity|||A/m²
amperePerSquareMetreKelvinSquared|ampere per square metre kelvin squared|A/(m²·K²)|A6|richardsonConstant|||A/(m² × K²)
amperePerSquareMillimetre|ampere per square millimetre|A/mm²|A7|currentDensity|amperePerSquareMetre|1000000.0|10⁶ A/m²
ampereSecond|ampere second|A·s|A8|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|1.0|C
ampereSquareMetre|ampere square metre|A·m²|A5|bohrMagneton electromagneticMoment magneticAreaMoment magneticMoment magneticMomentOfParticle nuclearMagnetonOrnucleus|||A × m²
ampereSquareMetrePerJouleSecond|ampere square metre per joule second|A·m²/(J·s)|A10|gyromagneticCoefficient gyromagneticRatio|||(A × s)/kg
ampereSquaredSecond|ampere squared second|A²·s|H32|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|||A² × s
angstrom|angstrom|Å|A11|bohrRadius breadth burgersVector cartesianCoordinates diameter distance height latticePlaneSpacing length lengthOfPath radius radiusOfCurvature thickness wavelength|metre|1.0E-10|10⁻¹⁰ m
antiHemophilicFactorAhfUnit|anti-hemophilic factor (AHF) unit||AQ
assembly|assembly||AY
assortment|assortment||AS
astronomicalUnit|astronomical unit|ua|A12|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1.4959787E11|1.49597870 × 10¹¹ m
attofarad|attofarad|aF|H48|capacitance|||10⁻¹⁸ m⁻² × kg⁻¹ × s⁴ × A²
attojoule|attojoule|aJ|A13|acceptorIonizationEnergy donorIonizationEnergy electronAffinity energy exchangeIntergral kineticEnergy potentialEnergy superconductorEnergyGap work|joule|1.0E-18|10⁻¹⁸ J
averageMinutePerCall|average minute per call||AI
ball|ball||AA
barCubicMetrePerSecond|bar cubic metre per second|bar·m³/s|F92|leakageRateOfGas|||10⁵ kg × m² × s⁻³
barLitrePerSecond|bar litre per second|bar·l/s|F91|leakageRateOfGas|||10² kg × m² × s⁻³
barPerBar|bar per bar|bar/bar|J56|pressureRatio|||1
barPerKelvin|bar per kelvin|bar/K|F81|pressureCoefficient|||10⁵ kg × m⁻¹ × s⁻² × K⁻¹
barUnitOfPressure|bar [unit of pressure]|bar|BAR|bulkModulus instantaneousSoundPressure modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress staticPressure|pascal|100000.0|10⁵ Pa
barn|barn|b|A14|totalCrossSection|squareMetre|1.0E-28|10⁻²⁸ m²
barnPerElectronvolt|barn per electronvolt|b/eV|A15|spectralCrossSection|squareMetrePerJoule|6.24151E-10|6.241 51 × 10⁻¹⁰ m²/J
barnPerSteradian|barn per steradian|b/sr|A17|angularCrossSection|squareMetrePerSteradian|1.0E-28|1 × 10⁻²⁸ m²/sr
barnPerSteradianElectronvolt|barn per steradian electronvolt|b/(sr·eV)|A16|spectralAngularCrossSection|||6.241 51 × 10⁻¹⁰ m²/(sr ×J)
barrelImperial|barrel, imperial||B4
barrelUkPetroleum|barrel (UK petroleum)|bbl (UK liq.)|J57|volume|cubicMetre|0.15911315|0.15911315 m³
barrelUkPetroleumPerDay|barrel (UK petroleum) per day|bbl (UK liq.)/d|J59|volumeFlowRate|cubicMetrePerSecond|1.8415874E-6|1.8415874 × 10⁻⁶ m³/s
barrelUkPetroleumPerHour|barrel (UK petroleum) per hour|bbl (UK liq.)/h|J60|volumeFlowRate|cubicMetrePerSecond|4.41981E-5|4.419810 × 10⁻⁵ m³/s
barrelUkPetroleumPerMinute|barrel (UK petroleum) per minute|bbl (UK liq.)/min|J58|volumeFlowRate|cubicMetrePerSecond|2.651886|2.651886 m³/s
barrelUkPetroleumPerSecond|barrel (UK petroleum) per second|bbl (UK liq.)/s|J61|volumeFlowRate|cubicMetrePerSecond|0.15911315|0.15911315 m³/s
barrelUs|barrel (US)|barrel (US)|BLL|volume|cubicMetre|0.1589873|158.9873 × 10⁻³ m³
barrelUsPerDay|barrel (US) per day|barrel (US)/d|B1||cubicMetrePerSecond|1.84013E-6|1.84013 × 10⁻⁶ m³/s
barrelUsPerMinute|barrel (US) per minute|barrel (US)/min|5A|volumeFlowRate|cubicMetrePerSecond|0.00264979|2.64979 × 10⁻³ m³/s
barrelUsPetroleumPerHour|barrel (US petroleum) per hour|bbl (US)/h|J62|volumeFlowRate|cubicMetrePerSecond|4.416314E-5|4.416314 × 10⁻⁵ m³/s
barrelUsPetroleumPerSecond|barrel (US petroleum) per second|bbl (US)/s|J63|volumeFlowRate|cubicMetrePerSecond|0.1589873|0.1589873 m³/s
baseBox|base box||BB
batch|batch||5B
battingPound|batting pound||B3
baud|baud|Bd|J38
beaufort|Beaufort|Bft|M19
becquerel|becquerel|Bq|BQL|activity|curie|2.7027E-11|27.027 × 10⁻¹² Ci
becquerelPerCubicMetre|becquerel per cubic metre|Bq/m³|A19|activityConcentration volumicActivity|||Bq/m³
becquerelPerKilogram|becquerel per kilogram|Bq/kg|A18|specificActivityInASample|curiePerKilogram|2.7027E-11|27.027 × 10⁻¹² Ci/kg
bel|bel|B|M72|levelOfAFieldQuantity levelOfAPowerQuantity|||B
belPerMetre|bel per metre|B/m|P43|soundPowerLevel soundPressureLevel|||B/m
bigPoint|big point|bp|H82||metre|3.527778E-4|0.3527778 × 10⁻³ m
billionEur|billion (EUR)||BIL||||10¹²
biot|biot|Bi|N96|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|ampere|10.0|10¹ A
bit|bit|b|A99|informationEntropy
bitPerCubicMetre|bit per cubic metre|bit/m³|F01
bitPerMetre|bit per metre|bit/m|E88
bitPerSecond|bit per second|bit/s|B10
bitPerSquareMetre|bit per square metre|bit/m²|E89
blank|blank||H21
boardFoot|board foot|fbm|BFT
book|book||D63
brakeHorsePower|brake horse power|BHP|BHP|power|watt|745.7|7.457 × 10² W
britishThermalUnit39Degreesf|British thermal unit (39 °F)|Btu (39 °F)|N66|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|1059.67|1.05967 × 10³ J
britishThermalUnit59Degreesf|British thermal unit (59 °F)|Btu (59 °F)|N67|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|1054.8|1.05480 × 10³ J
britishThermalUnit60Degreesf|British thermal unit (60 °F)|Btu (60 °F)|N68|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|1054.68|1.05468 × 10³ J
britishThermalUnitInternationalTable|British thermal unit (international table)|BtuIT|BTU|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|1055.056|1.055056 × 10³ J
britishThermalUnitInternationalTableFootPerHourSquareFootDegreeFahrenheit|British thermal unit (international table) foot per hour square foot degree Fahrenheit|BtuIT·ft/(h·ft²·°F)|J40|thermalConductivity|wattPerMetreKelvin|1.730735|1.730735 W/(m × K)
britishThermalUnitInternationalTableInchPerHourSquareFootDegreeFahrenheit|British thermal unit (international table) inch per hour square foot degree Fahrenheit|BtuIT·in/(h·ft²·°F)|J41|thermalConductivity|wattPerMetreKelvin|0.1442279|0.1442279 W/(m × K)
britishThermalUnitInternationalTableInchPerSecondSquareFootDegreeFahrenheit|British thermal unit (international table) inch per second square foot degree Fahrenheit|BtuIT·in/(s·ft²·°F)|J42|thermalConductivity|wattPerMetreKelvin|519.2204|5.192204 × 10² W/(m × K)
britishThermalUnitInternationalTablePerCubicFoot|British thermal unit (international table) per cubic foot|BtuIT/ft³|N58|energyDensity|joulePerCubicMetre|37258.95|3.725895 ×10⁴ J/m³
britishThermalUnitInternationalTablePerDegreeFahrenheit|British thermal unit (international table) per degree Fahrenheit|BtuIT/°F|N60|entropy heatCapacity|joulePerKelvin|1899.101|1.899101 × 10³ J/K
britishThermalUnitInternationalTablePerDegreeRankine|British thermal unit (international table) per degree Rankine|BtuIT/°R|N62|entropy heatCapacity|joulePerKelvin|1899.101|1.899101 × 10³ J/K
britishThermalUnitInternationalTablePerHour|British thermal unit (international table) per hour|BtuIT/h|2I|heatFlowRate|watt|0.2930711|2.930711× 10⁻¹ W
britishThermalUnitInternationalTablePerHourSquareFootDegreeFahrenheit|British thermal unit (international table) per hour square foot degree Fahrenheit|BtuIT/(h·ft²·°F)|N74|surfaceCoefficientOfHeatTransfer|wattPerSquareMetreKelvin|5.678263|5.678263 W/(m² × K)
britishThermalUnitInternationalTablePerHourSquareFootDegreeRankine|British thermal unit (international table) per hour square foot degree Rankine|BtuIT/(h·ft²·°R)|A23|surfaceCoefficientOfHeatTransfer|||5.67826 W/ (m² × K)
britishThermalUnitInternationalTablePerMinute|British thermal unit (international table) per minute|BtuIT/min|J44|heatFlowRate|watt|17.584266|17.584266 W
britishThermalUnitInternationalTablePerPound|British thermal unit (international table) per pound|BtuIT/lb|AZ|massicHelmholtzFreeEnergy|joulePerKilogram|2326.0|2326 J/kg
britishThermalUnitInternationalTablePerPoundDegreeFahrenheit|British thermal unit (international table) per pound degree Fahrenheit|BtuIT/(lb·°F)|J43|entropy heatCapacity|joulePerKilogramKelvin|4186.8|4.1868 × 10³ J/(kg × K)
britishThermalUnitInternationalTablePerPoundDegreeRankine|British thermal unit (international table) per pound degree Rankine|Btu/IT(lb·°R)|A21|specificHeatCapacityAtConstantPressure specificHeatCapacityAtConstantVolume specificHeatCapacityAtSaturation|joulePerKilogramKelvin|4186.8|4186.8 J/(kg × K)
britishThermalUnitInternationalTablePerSecond|British thermal unit (international table) per second|BtuIT/s|J45|heatFlowRate|watt|1055.056|1.055056 × 10³ W
britishThermalUnitInternationalTablePerSecondFootDegreeRankine|British thermal unit (international table) per second foot degree Rankine|BtuIT/(s·ft·°R)|A22|thermalConductivity|wattPerMetreKelvin|6230.64|6230.64 W/(m × K)
britishThermalUnitInternationalTablePerSecondSquareFootDegreeFahrenheit|British thermal unit (international table) per second square foot degree Fahrenheit|BtuIT/(s·ft²·°F)|N76|surfaceCoefficientOfHeatTransfer|wattPerSquareMetreKelvin|20441.75|2.044175 × 10⁴ W/(m² × K)
britishThermalUnitInternationalTablePerSecondSquareFootDegreeRankine|British thermal unit (international table) per second square foot degree Rankine|BtuIT/(s·ft²·°R)|A20|surfaceCoefficientOfHeatTransfer|wattPerSquareMetreKelvin|20441.7|20441.7 W/(m² × K)
britishThermalUnitInternationalTablePerSquareFoot|British thermal unit (international table) per square foot|BtuIT/ft²|P37|radianceExposure radiantEnergyFluence|joulePerSquareMetre|11356.53|1.135653 × 10⁴ J/m²
britishThermalUnitInternationalTablePerSquareFootHour|British thermal unit (international table) per square foot hour|BtuIT/(ft²·h)|N50|densityOfHeatFlowRate|wattPerSquareMetre|3.154591|3.154591 W/m²
britishThermalUnitInternationalTablePerSquareFootSecond|British thermal unit (international table) per square foot second|BtuIT/(ft²·s)|N53|densityOfHeatFlowRate|wattPerSquareMetre|11356.53|1.135653 × 10⁴ W/m²
britishThermalUnitInternationalTablePerSquareInchSecond|British thermal unit (international table) per square inch second|BtuIT/(in²·s)|N55|densityOfHeatFlowRate|wattPerSquareMetre|1634246.0|1.634246 × 10⁶ W/m²
britishThermalUnitMean|British thermal unit (mean)|Btu|J39|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|1055.87|1.05587 × 10³ J
britishThermalUnitThermochemicalFootPerHourSquareFootDegreeFahrenheit|British thermal unit (thermochemical) foot per hour square foot degree Fahrenheit|Btuth·ft/(h·ft²·°F)|J46|thermalConductivity|wattPerMetreKelvin|1.729577|1.729577 W/(m × K)
britishThermalUnitThermochemicalInchPerHourSquareFootDegreeFahrenheit|British thermal unit (thermochemical) inch per hour square foot degree Fahrenheit|Btuth·in/(h·ft²·°F)|J48|thermalConductivity|wattPerMetreKelvin|0.1441314|0.1441314 W/(m × K)
britishThermalUnitThermochemicalInchPerSecondSquareFootDegreeFahrenheit|British thermal unit (thermochemical) inch per second square foot degree Fahrenheit|Btuth·in/(s·ft²·°F)|J49|thermalConductivity|wattPerMetreKelvin|518.8732|5.188732 × 10² W/(m × K)
britishThermalUnitThermochemicalPerCubicFoot|British thermal unit (thermochemical) per cubic foot|Btuth/ft³|N59|energyDensity|joulePerCubicMetre|37234.03|3.723403 ×10⁴ J/m³
britishThermalUnitThermochemicalPerDegreeFahrenheit|British thermal unit (thermochemical) per degree Fahrenheit|Btuth/°F|N61|entropy heatCapacity|joulePerKelvin|1897.83|1.897830 × 10³ J/K
britishThermalUnitThermochemicalPerDegreeRankine|British thermal unit (thermochemical) per degree Rankine|Btuth/°R|N63|entropy heatCapacity|joulePerKelvin|1897.83|1.897830 × 10³ J/K
britishThermalUnitThermochemicalPerHour|British thermal unit (thermochemical) per hour|Btuth/h|J47|heatFlowRate|watt|0.2928751|0.2928751 W
britishThermalUnitThermochemicalPerHourSquareFootDegreeFahrenheit|British thermal unit (thermochemical) per hour square foot degree Fahrenheit|Btuth/(h·ft²·°F)|N75|surfaceCoefficientOfHeatTransfer|wattPerSquareMetreKelvin|5.674466|5.674466 W/(m² × K)
britishThermalUnitThermochemicalPerMinute|British thermal unit (thermochemical) per minute|Btuth/min|J51|heatFlowRate|watt|17.5725|17.57250 W
britishThermalUnitThermochemicalPerPound|British thermal unit (thermochemical) per pound|Btuth/lb|N73|massicHelmholtzFreeEnergy|joulePerKilogram|2324.444|2.324444 × 10³ J/kg
britishThermalUnitThermochemicalPerPoundDegreeFahrenheit|British thermal unit (thermochemical) per pound degree Fahrenheit|Btuth/(lb·°F)|J50|entropy heatCapacity|joulePerKilogramKelvin|4184.0|4.184 × 10³ J/(kg × K)
britishThermalUnitThermochemicalPerPoundDegreeRankine|British thermal unit (thermochemical) per pound degree Rankine|(Btuth/°R)/lb|N64|entropy heatCapacity|joulePerKilogramKelvin|4184.0|4.184 × 10³ J/(kg × K)
britishThermalUnitThermochemicalPerSecond|British thermal unit (thermochemical) per second|Btuth/s|J52|heatFlowRate|watt|1054.35|1.054350 × 10³ W
britishThermalUnitThermochemicalPerSecondSquareFootDegreeFahrenheit|British thermal unit (thermochemical) per second square foot degree Fahrenheit|Btuth/(s·ft²·°F)|N77|surfaceCoefficientOfHeatTransfer|wattPerSquareMetreKelvin|20428.08|2.042808 × 10⁴ W/(m² × K)
britishThermalUnitThermochemicalPerSquareFoot|British thermal unit (thermochemical) per square foot|Btuth/ft²|P38|radianceExposure radiantEnergyFluence|joulePerSquareMetre|11348.93|1.134893 × 10⁴ J/m²
britishThermalUnitThermochemicalPerSquareFootHour|British thermal unit (thermochemical) per square foot hour|Btuth/(ft²·h)|N51|densityOfHeatFlowRate|wattPerSquareMetre|3.152481|3.152481 W/m²
britishThermalUnitThermochemicalPerSquareFootMinute|British thermal unit (thermochemical) per square foot minute|Btuth/(ft²·min)|N52|densityOfHeatFlowRate|wattPerSquareMetre|189.1489|1.891489 × 10² W/m²
britishThermalUnitThermochemicalPerSquareFootSecond|British thermal unit (thermochemical) per square foot second|Btuth/(ft²·s)|N54|densityOfHeatFlowRate|wattPerSquareMetre|11348.93|1.134893 × 10⁴ W/m²
bulkPack|bulk pack|pk|AB
bushelUk|bushel (UK)|bushel (UK)|BUI|volume|cubicMetre|0.03636872|3.636872 × 10⁻² m³
bushelUkPerDay|bushel (UK) per day|bu (UK)/d|J64|volumeFlowRate|cubicMetrePerSecond|4.209343E-7|4.209343 × 10⁻⁷ m³/s
bushelUkPerHour|bushel (UK) per hour|bu (UK)/h|J65|volumeFlowRate|cubicMetrePerSecond|1.010242E-5|1.010242 × 10⁻⁵ m³/s
bushelUkPerMinute|bushel (UK) per minute|bu (UK)/min|J66|volumeFlowRate|cubicMetrePerSecond|6.061453E-4|6.061453 × 10⁻⁴ m³/s
bushelUkPerSecond|bushel (UK) per second|bu (UK)/s|J67|volumeFlowRate|cubicMetrePerSecond|0.03636872|3.636872 × 10⁻² m³/s
bushelUs|bushel (US)|bu (US)|BUA|volume|cubicMetre|0.03523907|3.523907 × 10⁻² m³
bushelUsDryPerDay|bushel (US dry) per day|bu (US dry)/d|J68|volumeFlowRate|cubicMetrePerSecond|4.078596E-7|4.078596 × 10⁻⁷ m³/s
bushelUsDryPerHour|bushel (US dry) per hour|bu (US dry)/h|J69|volumeFlowRate|cubicMetrePerSecond|9.788631E-6|9.788631 × 10⁻⁶ m³/s
bushelUsDryPerMinute|bushel (US dry) per minute|bu (US dry)/min|J70|volumeFlowRate|cubicMetrePerSecond|5.873178E-4|5.873178 × 10⁻⁴ m³/s
bushelUsDryPerSecond|bushel (US dry) per second|bu (US dry)/s|J71|volumeFlowRate|cubicMetrePerSecond|0.03523907|3.523907 × 10⁻² m³/s
byte|byte|B|AD|informationEntropy
bytePerSecond|byte per second|byte/s|P93||||byte/s
cake|cake||KA
call|call||C0
calorie20Degreesc|calorie (20 °C)|cal₂₀|N69|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|4.1819|4.18190
calorieInternationalTablePerGramDegreeCelsius|calorie (international table) per gram degree Celsius|calIT/(g·°C)|J76|entropy heatCapacity|joulePerKilogramKelvin|4186.8|4.1868 × 10³ J/(kg × K)
calorieMean|calorie (mean)|cal|J75|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|4.19002|4.19002 J
calorieThermochemicalPerCentimetreSecondDegreeCelsius|calorie (thermochemical) per centimetre second degree Celsius|calth/(cm·s·°C)|J78|thermalConductivity|wattPerMetreKelvin|418.4|4.184 × 10² W/(m × K)
calorieThermochemicalPerGramDegreeCelsius|calorie (thermochemical) per gram degree Celsius|calth/(g·°C)|J79|entropy heatCapacity|joulePerKilogramKelvin|4184.0|4.184 × 10³ J/(kg × K)
calorieThermochemicalPerMinute|calorie (thermochemical) per minute|calth/min|J81|heatFlowRate|watt|0.06973333|6.973333 × 10⁻² W
calorieThermochemicalPerSecond|calorie (thermochemical) per second|calth/s|J82|heatFlowRate|watt|4.184|4.184 W
calorieThermochemicalPerSquareCentimetre|calorie (thermochemical) per square centimetre|calth/cm²|P39|radianceExposure radiantEnergyFluence|joulePerSquareMetre|41840.0|4.184 × 10⁴ J/m²
calorieThermochemicalPerSquareCentimetreMinute|calorie (thermochemical) per square centimetre minute|calth/(cm²·min)|N56|densityOfHeatFlowRate|wattPerSquareMetre|697.3333|6.973333 × 10² W/m²
calorieThermochemicalPerSquareCentimetreSecond|calorie (thermochemical) per square centimetre second|calth/(cm²·s)|N57|densityOfHeatFlowRate|wattPerSquareMetre|41840.0|4.184 × 10⁴ W/m²
candela|candela|cd|CDL|luminousIntensity|||cd
candelaPerSquareFoot|candela per square foot|cd/ft²|P32|luminance|candelaPerSquareMetre|1.0763911|1.076391 × 10 cd/m²
candelaPerSquareInch|candela per square inch|cd/in²|P28|luminance|candelaPerSquareMetre|1550.003|1.550003 × 10³ cd/m²
candelaPerSquareMetre|candela per square metre|cd/m²|A24|luminance|||cd/m²
card|card||CG
carryingCapacityInMetricTon|carrying capacity in metric ton||CCT
centalUk|cental (UK)||CNT||kilogram|45.359237|45.359237 kg
centigram|centigram|cg|CGM|mass|kilogram|1.0E-5|10⁻⁵ kg
centilitre|centilitre|cl|CLT|volume|cubicMetre|1.0E-5|10⁻⁵ m³
centimetre|centimetre|cm|CMT|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|0.01|10⁻² m
centimetreOfMercury0Degreesc|centimetre of mercury (0 °C)|cmHg (0 °C)|N13|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1333.22|1.33322 × 10³ Pa
centimetreOfWater4Degreesc|centimetre of water (4 °C)|cmH₂O (4 °C)|N14|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|9.806381|9.80638 × 10 Pa
centimetrePerBar|centimetre per bar|cm/bar|G04|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|||10⁻⁷ kg⁻¹ × m² × s²
centimetrePerHour|centimetre per hour|cm/h|H49|groupVelocity phaseVelocity velocity|||0.277777778 × 10⁻⁶ m × s⁻¹
centimetrePerKelvin|centimetre per kelvin|cm/K|F51|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|||10⁻² m × K⁻¹
centimetrePerSecond|centimetre per second|cm/s|2M|groupVelocity phaseVelocity velocity|metrePerSecond|0.01|10⁻² m/s
centimetrePerSecondBar|centimetre per second bar|(cm/s)/bar|J85|groupVelocity phaseVelocity velocity|metrePerSecondPascal|1.0E-7|10⁻⁷ (m/s)/Pa
centimetrePerSecondKelvin|centimetre per second kelvin|(cm/s)/K|J84|groupVelocity phaseVelocity velocity|metrePerSecondKelvin|0.01|10⁻² (m/s)/K
centimetrePerSecondSquared|centimetre per second squared|cm/s²|M39|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|0.01|10⁻² m/s²
centinewtonMetre|centinewton metre|cN·m|J72|momentOfACouple momentOfForce torque|newtonMetre|0.01|10⁻² N × m
centipoise|centipoise|cP|C7|viscosityDynamicViscosity|pascalSecond|0.001|10⁻³ Pa × s
centipoisePerBar|centipoise per bar|cP/bar|J74|viscosityDynamicViscosity|secondUnitOfTime|1.0E-8|10⁻⁸ s
centipoisePerKelvin|centipoise per kelvin|cP/K|J73|viscosityDynamicViscosity|||10⁻³ Pa × s/K
centistokes|centistokes|cSt|4C|kinematicViscosity|squareMetrePerSecond|1.0E-6|10⁻⁶ m²/s
chainBasedOnUsSurveyFoot|chain (based on U.S. survey foot)|ch (US survey)|M49|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|2.0116841|2.011684 × 10 m
circularMil|circular mil|cmil|M47|area|squareMetre|5.067075E-10|5.067075 × 10⁻¹⁰ m²
clo|clo|clo|J83|coefficientOfThermalInsulation thermalInsulance|squareMetreKelvinPerWatt|0.155|0.155 m² × K/W
coilGroup|coil group||C9
commonYear|common year|y (365 days)|L95|time|secondUnitOfTime|3.1536E7|3.1536 × 10⁷ s
contentGram|content gram||CTG
contentTonMetric|content ton (metric)||CTN
conventionalMetreOfWater|conventional metre of water|mH₂O|N23|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|9806.65|9.80665 × 10³ Pa
cord|cord||WCD||cubicMetre|3.63|3.63 m³
cord128Ft3|cord (128 ft3)|cord|M68|volume|cubicMetre|3.624556|3.624556 m³
coulomb|coulomb|C|COU|electricCharge electricFluxFluxOfDisplacement elementaryCharge quantityOfElectricity|ampereSecond|1.0|A × s
coulombMetre|coulomb metre|C·m|A26|electricDipoleMoment electricDipoleMomentOfMolecule|||A × s × m
coulombMetreSquaredPerVolt|coulomb metre squared per volt|C·m²/V|A27|electricPolarizabilityOfAMolecule|||A² × s⁴/kg
coulombPerCubicCentimetre|coulomb per cubic centimetre|C/cm³|A28|chargeDensity volumeDensityOfCharge volumicCharge|coulombPerCubicMetre|1000000.0|10⁶ C/m³
coulombPerCubicMetre|coulomb per cubic metre|C/m³|A29|chargeDensity volumeDensityOfCharge volumicCharge|||C/m³
coulombPerCubicMillimetre|coulomb per cubic millimetre|C/mm³|A30|chargeDensity volumeDensityOfCharge volumicCharge|coulombPerCubicMetre|1.0E9|10⁹ C/m³
coulombPerKilogram|coulomb per kilogram|C/kg|CKG|exposure|||A × s/kg
coulombPerKilogramSecond|coulomb per kilogram second|C/(kg·s)|A31|exposureRate|amperePerKilogram|1.0|A/kg
coulombPerMetre|coulomb per metre|C/m|P10|lineicCharge|||m⁻¹ × s × A
coulombPerMole|coulomb per mole|C/mol|A32|faradayConstant|||A × s/mol
coulombPerSquareCentimetre|coulomb per square centimetre|C/cm²|A33|displacementElectricPolarization electricFluxDensity surfaceDensityOfCharge|coulombPerSquareMetre|10000.0|10⁴ C/m²
coulombPerSquareMetre|coulomb per square metre|C/m²|A34|displacementElectricPolarization electricFluxDensity surfaceDensityOfCharge|||C/m²
coulombPerSquareMillimetre|coulomb per square millimetre|C/mm²|A35|displacementElectricPolarization electricFluxDensity surfaceDensityOfCharge|coulombPerSquareMetre|1000000.0|10⁶ C/m²
coulombSquareMetrePerKilogram|coulomb square metre per kilogram|C·m²/kg|J53|exposure|||C × m²/kg
credit|credit||B17
cubicCentimetre|cubic centimetre|cm³|CMQ|volume|cubicMetre|1.0E-6|10⁻⁶ m³
cubicCentimetrePerBar|cubic centimetre per bar|cm³/bar|G94|volume|||10⁻¹¹ kg⁻¹ × m⁴ × s²
cubicCentimetrePerCubicMetre|cubic centimetre per cubic metre|cm³/m³|J87|volumeRatio|||10⁻⁶
cubicCentimetrePerDay|cubic centimetre per day|cm³/d|G47|volumeFlowRate|||1.15741 × 10⁻¹¹ m³ × s⁻¹
cubicCentimetrePerDayBar|cubic centimetre per day bar|cm³/(d·bar)|G78|volumeFlowRate|||1.15741 × 10⁻¹⁶ kg⁻¹ × m⁴ × s
cubicCentimetrePerDayKelvin|cubic centimetre per day kelvin|cm³/(d·K)|G61|volumeFlowRate|||1.15741 × 10⁻¹¹ m³ × s⁻¹ × K⁻¹
cubicCentimetrePerHour|cubic centimetre per hour|cm³/h|G48|volumeFlowRate|||2.77778 × 10⁻¹⁰ m³ × s⁻¹
cubicCentimetrePerHourBar|cubic centimetre per hour bar|cm³/(h·bar)|G79|volumeFlowRate|||2.77778 × 10⁻¹⁵ kg⁻¹ × m⁴ × s
cubicCentimetrePerHourKelvin|cubic centimetre per hour kelvin|cm³/(h·K)|G62|volumeFlowRate|||2.77778 × 10⁻¹⁰ m³ × s⁻¹ × K⁻¹
cubicCentimetrePerKelvin|cubic centimetre per kelvin|cm³/K|G27|volumePerTemperature|||10⁻⁶ m³ × K⁻¹
cubicCentimetrePerMinute|cubic centimetre per minute|cm³/min|G49|volumeFlowRate|||1.66667 × 10⁻⁸ m³ × s⁻¹
cubicCentimetrePerMinuteBar|cubic centimetre per minute bar|cm³/(min·bar)|G80|volumeFlowRate|||1.66667 × 10⁻¹³ kg⁻¹ × m⁴ × s
cubicCentimetrePerMinuteKelvin|cubic centimetre per minute kelvin|cm³/(min·K)|G63|volumeFlowRate|||1.66667 × 10⁻⁸ m³ × s⁻¹ × K⁻¹
cubicCentimetrePerMole|cubic centimetre per mole|cm³/mol|A36|molarVolume|cubicMetrePerMole|1.0E-6|10⁻⁶ m³/mol
cubicCentimetrePerSecond|cubic centimetre per second|cm³/s|2J|volumeFlowRate|cubicMetrePerSecond|1.0E-6|10⁻⁶ m³/s
cubicCentimetrePerSecondBar|cubic centimetre per second bar|cm³/(s·bar)|G81|volumeFlowRate|||10⁻¹¹ kg⁻¹ × m⁴ × s
cubicCentimetrePerSecondKelvin|cubic centimetre per second kelvin|cm³/(s·K)|G64|volumeFlowRate|||10⁻⁶ m³ × s⁻¹ × K⁻¹
cubicDecametre|cubic decametre|dam³|DMA|volume|cubicMetre|1000.0|10³ m³
cubicDecimetre|cubic decimetre|dm³|DMQ|volume|cubicMetre|0.001|10⁻³ m³
cubicDecimetrePerCubicMetre|cubic decimetre per cubic metre|dm³/m³|J91|volumeRatio|||10⁻³
cubicDecimetrePerDay|cubic decimetre per day|dm³/d|J90|volumeFlowRate|cubicMetrePerSecond|1.15741E-8|1.15741 × 10⁻⁸ m³/s
cubicDecimetrePerHour|cubic decimetre per hour|dm³/h|E92|volumeFlowRate|||2.77778 × 10⁻⁷ m³ × s⁻¹
cubicDecimetrePerKilogram|cubic decimetre per kilogram|dm³/kg|N28|massicVolume specificVolume|||10⁻³ m³ × kg⁻¹
cubicDecimetrePerMinute|cubic decimetre per minute|dm³/min|J92|volumeFlowRate|cubicMetrePerSecond|1.66667E-5|1.66667 × 10⁻⁵ m³/s
cubicDecimetrePerMole|cubic decimetre per mole|dm³/mol|A37|molarVolume|cubicMetrePerMole|0.001|10⁻³ m³/mol
cubicDecimetrePerSecond|cubic decimetre per second|dm³/s|J93|volumeFlowRate|cubicMetrePerSecond|0.001|10⁻³ m³/s
cubicFoot|cubic foot|ft³|FTQ|volume|cubicMetre|0.02831685|2.831685 × 10⁻² m³
cubicFootPerDay|cubic foot per day|ft³/d|K22|volumeFlowRate|cubicMetrePerSecond|3.277413E-7|3.277413 × 10⁻⁷ m³/s
cubicFootPerDegreeFahrenheit|cubic foot per degree Fahrenheit|ft³/°F|K21|volume|cubicMetrePerKelvin|0.05097033|5.097033 × 10⁻² m³/K
cubicFootPerHour|cubic foot per hour|ft³/h|2K|volumeFlowRate|cubicMetrePerSecond|7.86579E-6|7.86579 × 10⁻⁶ m³/s
cubicFootPerMinute|cubic foot per minute|ft³/min|2L|volumeFlowRate|cubicMetrePerSecond|4.719474E-4|4.719474 × 10⁻⁴ m³/s
cubicFootPerPound|cubic foot per pound|ft³/lb|N29|massicVolume specificVolume|cubicMetrePerKilogram|0.06242796|6.242796 × 10⁻² m³/kg
cubicFootPerPsi|cubic foot per psi|ft³/psi|K23|volume|cubicMetrePerPascal|4.107012E-6|4.107012 × 10⁻⁶ m³/Pa
cubicFootPerSecond|cubic foot per second|ft³/s|E17||cubicMetrePerSecond|0.02831685|2.831685 × 10⁻² m³/s
cubicHectometre|cubic hectometre|hm³|H19|volume|cubicMetre|1000000.0|10⁶ m³
cubicInch|cubic inch|in³|INQ|sectionModulus volume|cubicMetre|1.6387064E-5|16.387064 × 10⁻⁶ m³
cubicInchPerHour|cubic inch per hour|in³/h|G56|volumeFlowRate|||4.55196 × 10⁻⁹ m³ × s⁻¹
cubicInchPerMinute|cubic inch per minute|in³/min|G57|volumeFlowRate|||2.73118 × 10⁻⁷ m³ × s⁻¹
cubicInchPerPound|cubic inch per pound|in³/lb|N30|massicVolume specificVolume|cubicMetrePerKilogram|3.612728E-5|3.612728 × 10⁻⁵ m³/kg
cubicInchPerSecond|cubic inch per second|in³/s|G58|volumeFlowRate|||1.63871 × 10⁻⁵ m³ × s⁻¹
cubicKilometre|cubic kilometre|km³|H20|volume|cubicMetre|1.0E9|10⁹ m³
cubicMetre|cubic metre|m³|MTQ|sectionModulus volume|||m³
cubicMetrePerBar|cubic metre per bar|m³/bar|G96|volume|||10⁻⁵ kg⁻¹ × m⁴ × s²
cubicMetrePerCoulomb|cubic metre per coulomb|m³/C|A38|hallCoefficient|||m³/A × s
cubicMetrePerCubicMetre|cubic metre per cubic metre|m³/m³|H60|volumeRatio|||1.0
cubicMetrePerDay|cubic metre per day|m³/d|G52|volumeFlowRate|||1.15741 × 10⁻⁵ m³ × s⁻¹
cubicMetrePerDayBar|cubic metre per day bar|m³/(d·bar)|G86|volumeFlowRate|||1.15741 × 10⁻¹⁰ kg⁻¹ × m⁴ × s
cubicMetrePerDayKelvin|cubic metre per day kelvin|m³/(d·K)|G69|volumeFlowRate|||1.15741 × 10⁻⁵ m³ × s⁻¹ × K⁻¹
cubicMetrePerHour|cubic metre per hour|m³/h|MQH|volumeFlowRate|cubicMetrePerSecond|2.77778E-4|2.77778 × 10⁻⁴ m³/s
cubicMetrePerHourBar|cubic metre per hour bar|m³/(h·bar)|G87|volumeFlowRate|||2.77778 × 10⁻⁹ kg⁻¹ × m⁴ × s
cubicMetrePerHourKelvin|cubic metre per hour kelvin|m³/(h·K)|G70|volumeFlowRate|||2.77778 × 10⁻⁴ m³ × s⁻¹ × K⁻¹
cubicMetrePerKelvin|cubic metre per kelvin|m³/K|G29|volumePerTemperature|||m³ × K⁻¹
cubicMetrePerKilogram|cubic metre per kilogram|m³/kg|A39|massicVolume specificVolume|||m³/kg
cubicMetrePerMinute|cubic metre per minute|m³/min|G53|volumeFlowRate|||1.66667 × 10⁻² m³ × s⁻¹
cubicMetrePerMinuteBar|cubic metre per minute bar|m³/(min·bar)|G88|volumeFlowRate|||1.66667 × 10⁻⁷ kg⁻¹ × m⁴ × s
cubicMetrePerMinuteKelvin|cubic metre per minute kelvin|m³/(min·K)|G71|volumeFlowRate|||1.66667 × 10⁻² m³ × s⁻¹ × K⁻¹
cubicMetrePerMole|cubic metre per mole|m³/mol|A40|molarVolume|||m³/mol
cubicMetrePerPascal|cubic metre per pascal|m³/Pa|M71|volume|||kg⁻¹ × m⁴ × s²
cubicMetrePerSecond|cubic metre per second|m³/s|MQS|instantaneousVolumeFlowRate recombinationCoefficient volumeFlowRate|||m³/s
cubicMetrePerSecondBar|cubic metre per second bar|m³/(s·bar)|G89|volumeFlowRate|||10⁻⁵ kg⁻¹ × m⁴ × s
cubicMetrePerSecondKelvin|cubic metre per second kelvin|m³/(s·K)|G72|volumeFlowRate|||m³ × s⁻¹ × K⁻¹
cubicMetrePerSecondPascal|cubic metre per second pascal|(m³/s)/Pa|N45|volumeFlowRate|||kg⁻¹ × m⁴ × s
cubicMetrePerSecondSquareMetre|cubic metre per second square metre|(m³/s)/m²|P87|porosity|metrePerSecond|1.0|m/s
cubicMicrometre|cubic micrometre|µm³||volume|cubicMetre|1.0E-18|10⁻¹⁸ m³
cubicMileUkStatute|cubic mile (UK statute)|mi³|M69|volume|cubicMetre|4.168182E9|4.168182 × 10⁹ m³
cubicMillimetre|cubic millimetre|mm³|MMQ|volume|cubicMetre|1.0E-9|10⁻⁹ m³
cubicMillimetrePerCubicMetre|cubic millimetre per cubic metre|mm³/m³|L21|volumeRatio|||10⁹
cubicYard|cubic yard|yd³|YDQ|volume|cubicMetre|0.764555|0.764555 m³
cubicYardPerDay|cubic yard per day|yd³/d|M12|volumeFlowRate|cubicMetrePerSecond|8.849015E-6|8.849015 × 10⁻⁶ m³/s
cubicYardPerDegreeFahrenheit|cubic yard per degree Fahrenheit|yd³/°F|M11|volume|cubicMetrePerKelvin|1.376199|1.376199 m³/K
cubicYardPerHour|cubic yard per hour|yd³/h|M13|volumeFlowRate|cubicMetrePerSecond|2.123764E-4|2.123764 × 10⁻⁴ m³/s
cubicYardPerMinute|cubic yard per minute|yd³/min|M15|volumeFlowRate|cubicMetrePerSecond|0.01274258|1.274258 × 10⁻² m³/s
cubicYardPerPsi|cubic yard per psi|yd³/psi|M14|volume|cubicMetrePerPascal|1.108893E-4|1.108893 × 10⁻⁴ m³/Pa
cubicYardPerSecond|cubic yard per second|yd³/s|M16|volumeFlowRate|cubicMetrePerSecond|0.7645549|0.7645549 m³/s
cupUnitOfVolume|cup [unit of volume]|cup (US)|G21|volume|cubicMetre|2.365882E-4|2.365882 × 10⁻⁴ m³
curie|curie|Ci|CUR|activity|becquerel|3.7E10|3.7 × 10¹⁰ Bq
curiePerKilogram|curie per kilogram|Ci/kg|A42|specificActivityInASample|becquerelPerKilogram|3.7E10|3.7 × 10¹⁰ Bq/kg
cycle|cycle||B7
day|day|d|DAY|time|secondUnitOfTime|86400.0|86400 s
deadweightTonnage|deadweight tonnage|dwt|A43
decade|decade||DEC
decadeLogarithmic|decade (logarithmic)|dec|P41|logarithmicDecrement|||dec
decagram|decagram|dag|DJ|mass|kilogram|0.01|10⁻² kg
decalitre|decalitre|dal|A44|volume|cubicMetre|0.01|10⁻² m³
decametre|decametre|dam|A45|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|10.0|10 m
decapascal|decapascal|daPa|H75|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|10.0|10¹ Pa
decare|decare|daa|DAA|area|squareMetre|1000.0|10³ m²
decibel|decibel|dB|2N|levelOfAFieldQuantity levelOfAPowerQuantity soundPowerLevel soundPressureLevel soundReductionIndex|neper|0.1151293|0.1151293 Np
decibelPerKilometre|decibel per kilometre|dB/km|H51|soundPowerLevel soundPressureLevel|belPerMetre|1.0E-4|10⁻⁴ B/m
decibelPerMetre|decibel per metre|dB/m|H52|soundPowerLevel soundPressureLevel|belPerMetre|0.1|10⁻¹ B/m
decigram|decigram|dg|DG|mass|kilogram|1.0E-4|10⁻⁴ kg
decilitre|decilitre|dl|DLT|volume|cubicMetre|1.0E-4|10⁻⁴ m³
decilitrePerGram|decilitre per gram|dl/g|22|massicVolume specificVolume|cubicMetrePerKilogram|0.1|10⁻¹ × m³/kg
decimetre|decimetre|dm|DMT|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|0.1|10⁻¹ m
decinewtonMetre|decinewton metre|dN·m|DN|momentOfACouple momentOfForce torque|newtonMetre|0.1|10⁻¹ N × m
decitex|decitex|dtex (g/10km)|A47
decitonne|decitonne|dt or dtn|DTN|mass|kilogram|100.0|10² kg
degreeApi|degree API|°API|J13
degreeBalling|degree Balling|°Balling|J17
degreeBaumeOriginScale|degree Baume (origin scale)|°Bé|J14
degreeBaumeUsHeavy|degree Baume (US heavy)|°Bé (US heavy)|J15
degreeBaumeUsLight|degree Baume (US light)|°Bé (US light)|J16
degreeBrix|degree Brix|°Bx|J18
degreeCelsius|degree Celsius|°C|CEL|temperature|kelvin|1.0|1 × K
degreeCelsiusPerBar|degree Celsius per bar|°C/bar|F60|temperature|||10⁻⁵ kg⁻¹ × m × s² × K
degreeCelsiusPerHour|degree Celsius per hour|°C/h|H12|temperature|||2.77778 × 10⁻⁴ s⁻¹ K
degreeCelsiusPerKelvin|degree Celsius per kelvin|°C/K|E98|temperature|||1.0
degreeCelsiusPerMinute|degree Celsius per minute|°C/min|H13|temperature|||1.66667 × 10⁻² s⁻¹ K
degreeCelsiusPerSecond|degree Celsius per second|°C/s|H14|temperature|||s⁻¹ K
degreeDay|degree day|deg da|E10
degreeFahrenheit|degree Fahrenheit|°F|FAH|fahrenheitTemperature|||5/9 × K
degreeFahrenheitHourPerBritishThermalUnitInternationalTable|degree Fahrenheit hour per British thermal unit (international table)|°F/(BtuIT/h)|N84|thermalResistance|kelvinPerWatt|1.895634|1.895634 K/W
degreeFahrenheitHourPerBritishThermalUnitThermochemical|degree Fahrenheit hour per British thermal unit (thermochemical)|°F/(Btuth/h)|N85|thermalResistance|kelvinPerWatt|1.896903|1.896903 K/W
degreeFahrenheitHourSquareFootPerBritishThermalUnitInternationalTable|degree Fahrenheit hour square foot per British thermal unit (international table)|°F·h·ft²/BtuIT|J22|coefficientOfThermalInsulation thermalInsulance|squareMetreKelvinPerWatt|0.1761102|0.1761102 m² × K/W
degreeFahrenheitHourSquareFootPerBritishThermalUnitInternationalTableInch|degree Fahrenheit hour square foot per British thermal unit (international table) inch|°F·h·ft²/(BtuIT·in)|N88|thermalResistance|kelvinMetrePerWatt|6.933472|6.933472 K × m/W
degreeFahrenheitHourSquareFootPerBritishThermalUnitThermochemical|degree Fahrenheit hour square foot per British thermal unit (thermochemical)|°F·h·ft²/Btuth|J19|coefficientOfThermalInsulation thermalInsulance|squareMetreKelvinPerWatt|0.176228|0.176228 m² × K/W
degreeFahrenheitHourSquareFootPerBritishThermalUnitThermochemicalInch|degree Fahrenheit hour square foot per British thermal unit (thermochemical) inch|°F·h·ft²/(Btuth·in)|N89|thermalResistance|kelvinMetrePerWatt|6.938112|6.938112 K × m/W
degreeFahrenheitPerBar|degree Fahrenheit per bar|°F/bar|J21|temperature|kelvinPerPascal|5.555556E-6|0.5555556 × 10⁻⁵ K/Pa
degreeFahrenheitPerHour|degree Fahrenheit per hour|°F/h|J23|temperatureVariationOverTime|kelvinPerSecond|1.54321E-4|1.543210 × 10⁻⁴ K/s
degreeFahrenheitPerKelvin|degree Fahrenheit per kelvin|°F/K|J20|temperature|||0.5555556
degreeFahrenheitPerMinute|degree Fahrenheit per minute|°F/min|J24|temperatureVariationOverTime|kelvinPerSecond|0.009259259|9.259259 × 10⁻³ K/s
degreeFahrenheitPerSecond|degree Fahrenheit per second|°F/s|J25|temperatureVariationOverTime|kelvinPerSecond|0.5555556|0.5555556 K/s
degreeFahrenheitSecondPerBritishThermalUnitInternationalTable|degree Fahrenheit second per British thermal unit (international table)|°F/(BtuIT/s)|N86|thermalResistance|kelvinPerWatt|5.265651E-4|5.265651 × 10⁻⁴ K/W
degreeFahrenheitSecondPerBritishThermalUnitThermochemical|degree Fahrenheit second per British thermal unit (thermochemical)|°F/(Btuth/s)|N87|thermalResistance|kelvinPerWatt|5.269175E-4|5.269175 × 10⁻⁴ K/W
degreeOechsle|degree Oechsle|°Oechsle|J27
degreePerMetre|degree per metre|°/m|H27|solidAngle|radianPerMetre|0.01745329|1.745329 × 10⁻² rad/m
degreePerSecond|degree per second|°/s|E96|solidAngle|||1.745329 × 10⁻² rad × s⁻¹
degreePlato|degree Plato|°P|PLA
degreeRankine|degree Rankine|°R|A48|temperature|||5/9 × K
degreeRankinePerHour|degree Rankine per hour|°R/h|J28|temperatureVariationOverTime|kelvinPerSecond|1.54321E-4|1.543210 × 10⁻⁴ K/s
degreeRankinePerMinute|degree Rankine per minute|°R/min|J29|temperatureVariationOverTime|kelvinPerSecond|0.009259259|9.259259 × 10⁻³ K/s
degreeRankinePerSecond|degree Rankine per second|°R/s|J30|temperatureVariationOverTime|kelvinPerSecond|0.5555556|0.5555556 K/s
degreeTwaddell|degree Twaddell|°Tw|J31
degreeUnitOfAngle|degree [unit of angle]|°|DD|anglePlane braggAngle|radian|0.01745329|1.745329 × 10⁻² rad
degreeUnitOfAnglePerSecondSquared|degree [unit of angle] per second squared|°/s²|M45|angularAcceleration|||1.745329 × 10⁻² rad / s
denier|denier|den (g/9 km)|M83|linearDensity linearMass|kilogramPerMetre|1.111111E-7|1.111111 × 10⁻⁷ kg/m
digit|digit||B19
dioptre|dioptre|dpt|Q25||reciprocalMetre|1.0|m⁻¹
displacementTonnage|displacement tonnage||DPT
dose|dose||E27
dotsPerInch|dots per inch|dpi|E39
dozen|dozen|DOZ|DZN||||12
dozenPack|dozen pack||DZP
dozenPair|dozen pair||DPR
dozenPiece|dozen piece||DPC
dozenRoll|dozen roll||DRL
dramUk|dram (UK)||DRI||gram|1.771745|1.771745 g
dramUs|dram (US)||DRA||gram|3.887935|3.887935 g
dryBarrelUs|dry barrel (US)|bbl (US)|BLD|volume|cubicMetre|0.115627|1.15627 × 10⁻¹ m³
dryGallonUs|dry gallon (US)|dry gal (US)|GLD|volume|cubicMetre|0.004404884|4.404884 × 10⁻³ m³
dryPintUs|dry pint (US)|dry pt (US)|PTD|volume|cubicMetre|5.506105E-4|5.506105 × 10⁻⁴ m³
dryPound|dry pound||DB
dryQuartUs|dry quart (US)|dry qt (US)|QTD|volume|cubicMetre|0.001101221|1.101221 × 10⁻³ m³
dryTon|dry ton||DT
dyneMetre|dyne metre|dyn·m|M97|momentOfACouple momentOfForce torque|newtonMetre|1.0E-5|10⁻⁵ N × m
each|each||EA
eightPartCloudCover|8-part cloud cover||A59
electronicMailBox|electronic mail box||EB
electronvolt|electronvolt|eV|A53|betaDisintegrationEnergy energy fermiEnergy kineticEnergy maximumBetaParticleEnergy potentialEnergy resonanceEnergy work|joule|1.602176487E-19|1.602176487 × 10⁻¹⁹ J
electronvoltPerMetre|electronvolt per metre|eV/m|A54|linearEnergyTransfer totalLinearStoppingPower|joulePerMetre|1.602176487E-19|1.602176487 × 10⁻¹⁹ J/m
electronvoltSquareMetre|electronvolt square metre|eV·m²|A55|totalAtomicStoppingPower|jouleSquareMetre|1.602176487E-19|1.602176487 × 10⁻¹⁹ J × m²
electronvoltSquareMetrePerKilogram|electronvolt square metre per kilogram|eV·m²/kg|A56|totalMassStoppingPower|jouleSquareMetrePerKilogram|1.602176487E-19|1.602176487 × 10⁻¹⁹ J × m²/kg
equivalentGallon|equivalent gallon||EQ
erlang|erlang|E|Q11||||1 E
exabitPerSecond|exabit per second|Ebit/s|E58
exabyte|Exabyte|EB||informationEntropy|byte|1.0E18|10¹⁸ B
exajoule|exajoule|EJ|A68|energy kineticEnergy potentialEnergy work|joule|1.0E18|10¹⁸ J
exbibitPerCubicMetre|exbibit per cubic metre|Eibit/m³|E67
exbibitPerMetre|exbibit per metre|Eibit/m|E65
exbibitPerSquareMetre|exbibit per square metre|Eibit/m²|E66
exbibyte|exbibyte|Eibyte|E59|informationEntropy|byte|1152921504606846976.0|2⁶⁰ B
failuresInTime|failures in time|FIT|FIT||reciprocalSecond|2.77778E-13|2.77778 × 10⁻¹³ s⁻¹
farad|farad|F|FAR|capacitance|||F
faradPerKilometre|farad per kilometre|F/km|H33|electricConstant permittivity permittivityOfVacuum|faradPerMetre|0.001|10⁻³ F/m
faradPerMetre|farad per metre|F/m|A69|electricConstant permittivity permittivityOfVacuum|||kg⁻¹ × m⁻³ × s⁴ × A²
fathom|fathom|fth|AK|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1.8288|1.8288 m
femtojoule|femtojoule|fJ|A70|energy gapEnergy kineticEnergy potentialEnergy work|joule|1.0E-15|10⁻¹⁵ J
femtometre|femtometre|fm|A71|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1.0E-15|10⁻¹⁵ m
fibreMetre|fibre metre||FBM
fivePack|five pack||P5
fixedRate|fixed rate||1I
flakeTon|flake ton||FL
fluidOunceUk|fluid ounce (UK)|fl oz (UK)|OZI|volume|cubicMetre|2.841306E-5|2.841306 × 10⁻⁵ m³
fluidOunceUs|fluid ounce (US)|fl oz (US)|OZA|volume|cubicMetre|2.957353E-5|2.957353 × 10⁻⁵ m³
foot|foot|ft|FOT|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|0.3048|0.3048 m
footOfWater392Degreesf|foot of water (39.2 °F)|ftH₂O (39,2 °F)|N15|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|2988.98|2.98898 × 10³ Pa
footPerDegreeFahrenheit|foot per degree Fahrenheit|ft/°F|K13|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metrePerKelvin|0.54864|0.54864 m/K
footPerHour|foot per hour|ft/h|K14|groupVelocity phaseVelocity velocity|metrePerSecond|8.466667E-5|8.466667 × 10⁻⁵m/s
footPerMinute|foot per minute|ft/min|FR|groupVelocity phaseVelocity velocity|metrePerSecond|0.00508|5.08 × 10⁻³ m/s
footPerPsi|foot per psi|ft/psi|K17|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metrePerPascal|4.42075E-5|4.420750 × 10⁻⁵ m/Pa
footPerSecond|foot per second|ft/s|FS|groupVelocity phaseVelocity velocity|metrePerSecond|0.3048|0.3048 m/s
footPerSecondDegreeFahrenheit|foot per second degree Fahrenheit|(ft/s)/°F|K18|groupVelocity phaseVelocity velocity|metrePerSecondKelvin|0.54864|0.54864 (m/s)/K
footPerSecondPsi|foot per second psi|(ft/s)/psi|K19|groupVelocity phaseVelocity velocity|metrePerSecondPascal|4.42075E-5|4.420750 × 10⁻⁵ (m/s)/Pa
footPerSecondSquared|foot per second squared|ft/s²|A73|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|0.3048|0.3048 m/s²
footPerThousand|foot per thousand||E33||metre|3.048E-4|3.048 × 10⁻⁴ m
footPoundForce|foot pound-force|ft·lbf|85|energy kineticEnergy potentialEnergy work|joule|1.355818|1.355818 J
footPoundForcePerHour|foot pound-force per hour|ft·lbf/h|K15|power|watt|3.766161E-4|3.766161 × 10⁻⁴ W
footPoundForcePerMinute|foot pound-force per minute|ft·lbf/min|K16|power|watt|0.02259697|2.259697 × 10⁻² W
footPoundForcePerSecond|foot pound-force per second|ft·lbf/s|A74|power|watt|1.355818|1.355818 W
footPoundal|foot poundal|ft·pdl|N46|energy kineticEnergy potentialEnergy work|joule|0.04214011|4.214011 × 10⁻² J
footToTheFourthPower|foot to the fourth power|ft⁴|N27|secondPolarMomentOfArea|metreToTheFourthPower|0.008630975|8.630975 × 10⁻³ m⁴
footUsSurvey|foot (U.S. survey)|ft (US survey)|M51|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|0.3048006|3.048006 × 10⁻¹ m
footcandle|footcandle|ftc|P27|illuminance|||1.076391 × 10¹ cd × sr / m²
footlambert|footlambert|ftL|P29|luminance|candelaPerSquareMetre|3.426259|3.426259 cd/m²
fortyFootContainer|forty foot container||21
franklin|franklin|Fr|N94|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|3.335641E-10|3.335641 × 10⁻¹⁰ C
freightTon|freight ton||A75
frenchGauge|French gauge|Fg|H79|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|3.33333333E-4|0.333333333 × 10⁻³ m
furlong|furlong|fur|M50|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|201.168|2.01168 × 10² m
gal|gal|Gal|A76|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|0.01|10⁻² m/s²
gallonUk|gallon (UK)|gal (UK)|GLI|volume|cubicMetre|0.004546092|4.546092 × 10⁻³ m³
gallonUkPerDay|gallon (UK) per day|gal (UK)/d|K26|volumeFlowRate|cubicMetrePerSecond|5.261678E-8|5.261678 × 10⁻⁸ m³/s
gallonUkPerHour|gallon (UK) per hour|gal (UK)/h|K27|volumeFlowRate|cubicMetrePerSecond|1.262803E-6|1.262803 × 10⁻⁶ m³/s
gallonUkPerSecond|gallon (UK) per second|gal (UK)/s|K28|volumeFlowRate|cubicMetrePerSecond|0.00454609|4.54609 × 10⁻³ m³/s
gallonUs|gallon (US)|gal (US)|GLL|volume|cubicMetre|0.003785412|3.785412 × 10⁻³ m³
gallonUsLiquidPerSecond|gallon (US liquid) per second|gal (US liq.)/s|K30|volumeFlowRate|cubicMetrePerSecond|0.003785412|3.785412 × 10⁻³ m³/s
gallonUsPerDay|gallon (US) per day|gal (US)/d|GB||cubicMetrePerSecond|4.381264E-8|4.381264 × 10⁻⁸ m³/s
gallonUsPerHour|gallon (US) per hour|gal/h|G50|volumeFlowRate|||1.0515 × 10⁻⁶ m³ × s⁻¹
gamma|gamma|γ|P12|magneticFluxDensity magneticInduction magneticPolarization|tesla|1.0E-9|10⁻⁹ T
gibibit|gibibit|Gibit|B30
gibibitPerCubicMetre|gibibit per cubic metre|Gibit/m³|E71
gibibitPerMetre|gibibit per metre|Gibit/m|E69
gibibitPerSquareMetre|gibibit per square metre|Gibit/m²|E70
gibibyte|Gibibyte|Gibyte|E62|informationEntropy|byte|1073741824.0|2³⁰ B
gigabecquerel|gigabecquerel|GBq|GBQ|activity|becquerel|1.0E9|10⁹ Bq
gigabit|gigabit|Gbit|B68
gigabitPerSecond|gigabit per second|Gbit/s|B80
gigabyte|Gigabyte|GB|E34|informationEntropy|byte|1.0E9|10⁹ B
gigabytePerSecond|gigabyte per second|Gbyte/s|E68
gigacoulombPerCubicMetre|gigacoulomb per cubic metre|GC/m³|A84|chargeDensity volumeDensityOfCharge volumicCharge|coulombPerCubicMetre|1.0E9|10⁹ C/m³
gigaelectronvolt|gigaelectronvolt|GeV|A85|energy kineticEnergy potentialEnergy work|electronvolt|1.0E9|10⁹ eV
gigahertz|gigahertz|GHz|A86|frequency|hertz|1.0E9|10⁹ Hz
gigahertzMetre|gigahertz metre|GHz·m|M18|coefficient performanceCharacteristic|hertzMetre|1.0E9|10⁹ Hz × m
gigajoule|gigajoule|GJ|GV|energy kineticEnergy potentialEnergy work|joule|1.0E9|10⁹ J
gigaohm|gigaohm|GΩ|A87|complexImpedances impedance modulusOfImpedance reactance resistanceToAlternatingCurrent resistanceToDirectCurrent|ohm|1.0E9|10⁹ Ω
gigaohmMetre|gigaohm metre|GΩ·m|A88|resistivity|ohmMetre|1.0E9|10⁹ Ω × m
gigaohmPerMetre|gigaohm per metre|GΩ/m|M26|resistanceLoadPerUnitLength|ohmPerMetre|1.0E9|10⁹ Ω/m
gigapascal|gigapascal|GPa|A89|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1.0E9|10⁹ Pa
gigawatt|gigawatt|GW|A90|activePower power powerForDirectCurrent|watt|1.0E9|10⁹ W
gigawattHour|gigawatt hour|GW·h|GWH|energy kineticEnergy potentialEnergy work|joule|3.6E12|3.6 × 10¹² J
gilbert|gilbert|Gi|N97|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|ampere|0.7957747|7.957747 × 10⁻¹ A
gillUk|gill (UK)|gi (UK)|GII||cubicMetre|1.420653E-4|1.420653 × 10⁻⁴ m³
gillUkPerDay|gill (UK) per day|gi (UK)/d|K32|volumeFlowRate|cubicMetrePerSecond|1.644274E-5|1.644274 × 10⁻⁵ m³/s
gillUkPerHour|gill (UK) per hour|gi (UK)/h|K33|volumeFlowRate|cubicMetrePerSecond|3.946258E-8|3.946258 × 10⁻⁸ m³/s
gillUkPerMinute|gill (UK) per minute|gi (UK)/min|K34|volumeFlowRate|cubicMetrePerSecond|0.02367755|0.02367755 m³/s
gillUkPerSecond|gill (UK) per second|gi (UK)/s|K35|volumeFlowRate|cubicMetrePerSecond|1.420653E-4|1.420653 × 10⁻⁴ m³/s
gillUs|gill (US)|gi (US)|GIA||cubicMetre|1.182941E-4|1.182941 × 10⁻⁴ m³
gillUsPerDay|gill (US) per day|gi (US)/d|K36|volumeFlowRate|cubicMetrePerSecond|1.369145E-9|1.369145 × 10⁻⁹ m³/s
gillUsPerHour|gill (US) per hour|gi (US)/h|K37|volumeFlowRate|cubicMetrePerSecond|3.285947E-8|3.285947 × 10⁻⁸ m³/s
gillUsPerMinute|gill (US) per minute|gi (US)/min|K38|volumeFlowRate|cubicMetrePerSecond|1.971568E-6|1.971568 × 10⁻⁶ m³/s
gillUsPerSecond|gill (US) per second|gi (US)/s|K39|volumeFlowRate|cubicMetrePerSecond|1.182941E-4|1.182941 × 10⁻⁴ m³/s
gon|gon|gon|A91|anglePlane|radian|0.01570796|1.570796 × 10⁻² rad
grain|grain|gr|GRN|mass|kilogram|6.479891E-5|64.79891 × 10⁻⁶ kg
grainPerGallonUs|grain per gallon (US)|gr/gal (US)|K41|density massDensity volumicMass|kilogramPerCubicMetre|0.01711806|1.711806 × 10⁻² kg/m³
gram|gram|g|GRM|mass|kilogram|0.001|10⁻³ kg
gramCentimetrePerSecond|gram centimetre per second|g·(cm/s)|M99|momentum|kilogramMetrePerSecond|1.0E-5|10⁻⁵ kg × m/s
gramDryWeight|gram, dry weight||GDW
gramForcePerSquareCentimetre|gram-force per square centimetre|gf/cm²|K31|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|98.0665|98.0665 Pa
gramIncludingContainer|gram, including container||GIC
gramIncludingInnerPackaging|gram, including inner packaging||GIP
gramMillimetre|gram millimetre|g·mm|H84|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|kilogramMetre|1.0E-6|10⁻⁶ kg × m
gramOfFissileIsotope|gram of fissile isotope|gi F/S|GFI
gramPerBar|gram per bar|g/bar|F74|density massDensity volumicMass|||10⁻⁸ m × s²
gramPerCentimetreSecond|gram per centimetre second|g/(cm·s)|N41|viscosityDynamicViscosity|pascalSecond|0.1|0.1 Pa × s
gramPerCubicCentimetre|gram per cubic centimetre|g/cm³|23|density massDensity volumicMass|kilogramPerCubicMetre|1000.0|10³ kg/m³
gramPerCubicCentimetreBar|gram per cubic centimetre bar|g/(cm³·bar)|G11|density massDensity volumicMass|||10⁻² m⁻² × s²
gramPerCubicCentimetreKelvin|gram per cubic centimetre kelvin|g/(cm³·K)|G33|density massDensity volumicMass|||10³ kg × m⁻³ × K⁻¹
gramPerCubicDecimetre|gram per cubic decimetre|g/dm³|F23|density massDensity volumicMass|||kg × m⁻³
gramPerCubicDecimetreBar|gram per cubic decimetre bar|g/(dm³·bar)|G12|density massDensity volumicMass|||10⁻⁵ m⁻² × s²
gramPerCubicDecimetreKelvin|gram per cubic decimetre kelvin|g/(dm³·K)|G34|density massDensity volumicMass|||kg × m⁻³ × K⁻¹
gramPerCubicMetre|gram per cubic metre|g/m³|A93|density massDensity volumicMass|kilogramPerCubicMetre|0.001|10⁻³ kg/m³
gramPerCubicMetreBar|gram per cubic metre bar|g/(m³·bar)|G14|density massDensity volumicMass|||10⁻⁸ m⁻² × s²
gramPerCubicMetreKelvin|gram per cubic metre kelvin|g/(m³·K)|G36|density massDensity volumicMass|||10⁻³ kg × m⁻³ × K⁻¹
gramPerDay|gram per day|g/d|F26|massFlowRate|||1.15741 × 10⁻⁸ kg × s⁻¹
gramPerDayBar|gram per day bar|g/(d·bar)|F62|massFlowRate|||1.15741 × 10⁻¹³ m × s
gramPerDayKelvin|gram per day kelvin|g/(d·K)|F35|massFlowRate|||1.15741 × 10⁻⁸ kg × s⁻¹ × K⁻¹
gramPerHertz|gram per hertz|g/Hz|F25|massFlowRate|||10⁻³ kg × s
gramPerHour|gram per hour|g/h|F27|massFlowRate|||2.77778 × 10⁻⁷ kg × s⁻¹
gramPerHourBar|gram per hour bar|g/(h·bar)|F63|massFlowRate|||2.77778 × 10⁻¹² m × s
gramPerHourKelvin|gram per hour kelvin|g/(h·K)|F36|massFlowRate|||2.77778 × 10⁻⁷ kg × s⁻¹ × K⁻¹
gramPerKelvin|gram per kelvin|g/K|F14|density massDensity volumicMass|||10⁻³ kg × K⁻¹
gramPerLitre|gram per litre|g/l|GL|density massDensity volumicMass|kilogramPerCubicMetre|1.0|kg/m³
gramPerLitreBar|gram per litre bar|g/(l·bar)|G13|density massDensity volumicMass|||10⁻⁵ m⁻² × s²
gramPerLitreKelvin|gram per litre kelvin|g/(l·K)|G35|density massDensity volumicMass|||kg × m⁻³ × K⁻¹
gramPerMetreGramPer100Centimetres|gram per metre (gram per 100 centimetres)|g/m|GF|linearDensity linearMass|kilogramPerMetre|0.001|10⁻³ kg/m
gramPerMillilitre|gram per millilitre|g/ml|GJ|density massDensity volumicMass|kilogramPerCubicMetre|1000.0|10³ kg/m³
gramPerMillilitreBar|gram per millilitre bar|g/(ml·bar)|G15|density massDensity volumicMass|||10⁻² m⁻² × s²
gramPerMillilitreKelvin|gram per millilitre kelvin|g/(ml·K)|G37|density massDensity volumicMass|||10³ kg × m⁻³ × K⁻¹
gramPerMillimetre|gram per millimetre|g/mm|H76|linearDensity linearMass|||10¹ kg × m⁻¹
gramPerMinute|gram per minute|g/min|F28|massFlowRate|||1.66667 × 10⁻⁵ kg × s⁻¹
gramPerMinuteBar|gram per minute bar|g/(min·bar)|F64|massFlowRate|||1.66667 × 10⁻¹⁰ m × s
gramPerMinuteKelvin|gram per minute kelvin|g/(min·K)|F37|massFlowRate|||1.66667 × 10⁻⁵ kg × s⁻¹ × K⁻¹
gramPerMole|gram per mole|g/mol|A94|molarMass|kilogramPerMole|0.001|10⁻³ kg/mol
gramPerSecond|gram per second|g/s|F29|massFlowRate|||10⁻³ kg × s⁻¹
gramPerSecondBar|gram per second bar|g/(s·bar)|F65|massFlowRate|||10⁻⁸ m × s
gramPerSecondKelvin|gram per second kelvin|g/(s·K)|F38|massFlowRate|||10⁻³ kg × s⁻¹ × K⁻¹
gramPerSquareCentimetre|gram per square centimetre|g/cm²|25|areicMass surfaceDensity|kilogramPerSquareMetre|10.0|10 kg/m²
gramPerSquareMetre|gram per square metre|g/m²|GM|areicMass surfaceDensity|kilogramPerSquareMetre|0.001|10⁻³ kg/m²
gramPerSquareMillimetre|gram per square millimetre|g/mm²|N24|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|kilogramPerSquareMetre|1000.0|10³ kg/m²
gray|gray|Gy|A95|massicEnergyImparted specificEnergyImparted|||m²/s²
grayPerHour|gray per hour|Gy/h|P61|absorbedDoseRate|grayPerSecond|2.77778E-4|2.77778 × 10⁻⁴ Gy/s
grayPerMinute|gray per minute|Gy/min|P57|absorbedDoseRate|grayPerSecond|0.0166667|1.66667 × 10⁻² Gy/s
grayPerSecond|gray per second|Gy/s|A96|absorbedDoseRate|||m²/s³
greatGross|great gross||GGR||||1728
gross|gross|gr|GRO||||144
grossKilogram|gross kilogram||E4
group|group||10
guntersChain|Gunter's chain|ch (UK)|X1|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|20.1168|20.1168 m
halfYear6Months|half year (6 months)||SAN
hangingContainer|hanging container||Z11
hank|hank||HA
hartley|hartley|Hart|Q15
hartleyPerSecond|hartley per second|Hart/s|Q18||||Hart/s
head|head||HEA
hectobar|hectobar|hbar|HBA|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1.0E7|10⁷ Pa
hectogram|hectogram|hg|HGM|mass|kilogram|0.1|10⁻¹ kg
hectolitre|hectolitre|hl|HLT|volume|cubicMetre|0.1|10⁻¹ m³
hectolitreOfPureAlcohol|hectolitre of pure alcohol||HPA
hectometre|hectometre|hm|HMT|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|100.0|10² m
hectopascal|hectopascal|hPa|A97|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|100.0|10² Pa
hectopascalCubicMetrePerSecond|hectopascal cubic metre per second|hPa·m³/s|F94|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10² kg × m² × s⁻³
hectopascalLitrePerSecond|hectopascal litre per second|hPa·l/s|F93|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10⁻¹ kg × m² × s⁻³
hectopascalPerBar|hectopascal per bar|hPa/bar|E99|pressureRatio|||10⁻³
hectopascalPerKelvin|hectopascal per kelvin|hPa/K|F82|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10² kg × m⁻¹ × s⁻² × K⁻¹
hectopascalPerMetre|hectopascal per metre|hPa/m|P82|hardnessIndex|||10² kg/(m² × s²)
hefnerKerze|Hefner-Kerze|HK|P35|luminousIntensity|candela|0.903|0.903 cd
henry|henry|H|81|mutualInductance permeance selfInductance|||H
henryPerKiloohm|henry per kiloohm|H/kΩ|H03|mutualInductance permeance selfInductance|secondUnitOfTime|0.001|10⁻³ s
henryPerMetre|henry per metre|H/m|A98|magneticConstant permeability permeabilityOfVacuum|||H/m
henryPerOhm|henry per ohm|H/Ω|H04|mutualInductance permeance selfInductance|secondUnitOfTime|1.0|s
hertz|hertz|Hz|HTZ|frequency|||Hz
hertzMetre|hertz metre|Hz·m|H34|coefficient performanceCharacteristic|||Hz × m
horsepowerBoiler|horsepower (boiler)|boiler hp|K42|power|watt|9809.5|9.80950 × 10³ W
horsepowerElectric|horsepower (electric)|electric hp|K43|activePower powerForDirectCurrent|watt|746.0|746 W
hour|hour|h|HUR|time|secondUnitOfTime|3600.0|3600 s
hundred|hundred||CEN||||100
hundredBoardFoot|hundred board foot||BP
hundredBoxes|hundred boxes||HBX
hundredCount|hundred count||HC
hundredCubicFoot|hundred cubic foot||HH
hundredCubicMetre|hundred cubic metre||FF
hundredInternationalUnit|hundred international unit||HIU
hundredKilogramDryWeight|hundred kilogram, dry weight||HDW
hundredKilogramNetMass|hundred kilogram, net mass||HKM
hundredLeave|hundred leave||CLF
hundredMetre|hundred metre||JPS
hundredPack|hundred pack||CNP
hundredPoundCwtOrHundredWeightUs|hundred pound (cwt) / hundred weight (US)|cwt (US)|CWA|mass|kilogram|45.3592|45.3592 kg
hundredWeightUk|hundred weight (UK)|cwt (UK)|CWI|mass|kilogram|50.80235|50.80235 kg
hydraulicHorsePower|hydraulic horse power||5J
imperialGallonPerMinute|Imperial gallon per minute|gal (UK) /min|G3|volumeFlowRate|cubicMetrePerSecond|7.57682E-5|7.57682 × 10⁻⁵ m³/s
inch|inch|in|INH|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|0.0254|25.4 × 10⁻³ m
inchOfMercury|inch of mercury|inHg|F79|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||3.38639 × 10³ kg × m⁻¹ × s⁻²
inchOfMercury32Degreesf|inch of mercury (32 °F)|inHG (32 °F)|N16|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|3386.38|3.38638 × 10³ Pa
inchOfMercury60Degreesf|inch of mercury (60 °F)|inHg (60 °F)|N17|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|3376.85|3.37685 × 10³ Pa
inchOfWater|inch of water|inH₂O|F78|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||2.49089 × 10² kg × m⁻¹ × s⁻²
inchOfWater392Degreesf|inch of water (39.2 °F)|inH₂O (39,2 °F)|N18|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|249.082|2.49082 × 10² Pa
inchOfWater60Degreesf|inch of water (60 °F)|inH₂O (60 °F)|N19|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|248.84|2.4884 × 10² Pa
inchPerDegreeFahrenheit|inch per degree Fahrenheit|in/°F|K45|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metrePerKelvin|0.04572|4.572 × 10⁻² m/K
inchPerLinearFoot|inch per linear foot||B82
inchPerMinute|inch per minute|in/min|M63|groupVelocity phaseVelocity velocity|metrePerSecond|4.233333E-4|4.233333 × 10⁻⁴ m/s
inchPerPsi|inch per psi|in/psi|K46|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metrePerPascal|3.683959E-6|3.683959 × 10⁻⁶ m/Pa
inchPerSecond|inch per second|in/s|IU|groupVelocity phaseVelocity velocity|metrePerSecond|0.0254|0.0254 m/s
inchPerSecondDegreeFahrenheit|inch per second degree Fahrenheit|(in/s)/°F|K47|groupVelocity phaseVelocity velocity|metrePerSecondKelvin|0.04572|4.572 × 10⁻² (m/s)/K
inchPerSecondPsi|inch per second psi|(in/s)/psi|K48|groupVelocity phaseVelocity velocity|metrePerSecondPascal|3.683959E-6|3.683959 × 10⁻⁶ (m/s)/Pa
inchPerSecondSquared|inch per second squared|in/s²|IV|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|0.0254|0.0254 m/s²
inchPerTwoPiRadiant|inch per two pi radiant|in/revolution|H57|solidAngle|||2.54 × 10⁻² m/(2 × π × rad)
inchPerYear|inch per year|in/y|M61|groupVelocity phaseVelocity velocity|metrePerSecond|8.048774E-10|8.048774 × 10⁻¹⁰ m/s
inchPoundPoundInch|inch pound (pound inch)|in·lb|IA|momentOfACouple momentOfForce torque|kilogramMetre|0.0115212|1.15212 × 10⁻² kg × m
inchPoundal|inch poundal|in·pdl|N47|energy kineticEnergy potentialEnergy work|joule|0.003511677|3.511677 × 10⁻³ J
inchToTheFourthPower|inch to the fourth power|in⁴|D69|secondPolarMomentOfArea|metreToTheFourthPower|4.162314E-7|41.62314 × 10⁻⁸ m⁴
internationalCandle|international candle|IK|P36|luminousIntensity|candela|1.019|1.019 cd
internationalSugarDegree|international sugar degree||ISD
job|job||E51
joule|joule|J|JOU|activeEnergy alphaDisintegrationEnergy energy energyImparted enthalpy hartreeEnergy heat helmholtzFreeEnergy helmholtzFunction kineticEnergy levelWidth meanEnergyImparted potentialEnergy quantityOfHeat radiantEnergy reactionEnergy thermodynamicEnergy work workFunction|||J
joulePerCubicMetre|joule per cubic metre|J/m³|B8|electromagneticEnergyDensity radiantEnergyDensity soundEnergy soundEnergyDensity volumic volumicElectromagneticEnergy|||J/m³
joulePerDay|joule per day|J/d|P17|activePower powerForDirectCurrent|watt|1.15741E-5|1.15741 × 10⁻⁵ W
joulePerGram|joule per gram|J/g|D95|massicThermodynamicEnergy|||J/(10⁻³ × kg)
joulePerHour|joule per hour|J/h|P16|activePower powerForDirectCurrent|watt|2.77778E-4|2.77778 × 10⁻⁴ W
joulePerKelvin|joule per kelvin|J/K|JE|boltzmannConstant entropy heatCapacity massieuFunction planckFunction|||J/K
joulePerKilogram|joule per kilogram|J/kg|J2|massicEnergy specificEnergy|||J/kg
joulePerKilogramKelvin|joule per kilogram kelvin|J/(kg·K)|B11|specificHeatCapacityAtConstantPressure specificHeatCapacityAtConstantVolume specificHeatCapacityAtSaturation|||J/(kg × K)
joulePerMetre|joule per metre|J/m|B12|linearEnergyTransfer totalLinearStoppingPower|||J/m
joulePerMetreToTheFourthPower|joule per metre to the fourth power|J/m⁴|B14|spectralConcentrationOfRadiantEnergyDensityInTermsOfWavelength spectralRadiantEnergyDensityInTermsOfWaveLength|||J/m⁴
joulePerMinute|joule per minute|J/min|P15|activePower powerForDirectCurrent|watt|0.0166667|1.66667 × 10⁻² W
joulePerMole|joule per mole|J/mol|B15|affinityOfAChemicalReaction chemicalPotential molarThermodynamicEnergy|||J/mol
joulePerMoleKelvin|joule per mole kelvin|J/(mol·K)|B16|molarEntropy molarGasConstant molarHeatCapacity|||J/(mol × K)
joulePerSecond|joule per second|J/s|P14|activePower powerForDirectCurrent|watt|1.0|W
joulePerSquareCentimetre|joule per square centimetre|J/cm²|E43|radianceExposure radiantEnergyFluence|joulePerSquareMetre|10000.0|10⁴ J/m²
joulePerSquareMetre|joule per square metre|J/m²|B13|energyFluence radianceExposure radiantEnergyFluence|||J/m²
joulePerTesla|joule per tesla|J/T|Q10||||m² × A
jouleSecond|joule second|J·s|B18|planckConstant|||J × s
jouleSquareMetre|joule square metre|J·m²|D73|totalAtomicStoppingPower|||J × m²
jouleSquareMetrePerKilogram|joule square metre per kilogram|J·m²/kg|B20|totalMassStoppingPower|||J × m²/kg
katal|katal|kat|KAT|catalyticActivity|||s⁻¹ × mol
kelvin|kelvin|K|KEL|curieTemperature debyeTemperature fermiTemperature neelTemperature superConductorTransitionTemperature thermodynamic|||K
kelvinMetrePerWatt|kelvin metre per watt|K·m/W|H35|thermalResistance|||K × m⁻¹ × kg⁻¹ × s³
kelvinPerBar|kelvin per bar|K/bar|F61|temperature|||10⁻⁵ kg⁻¹ × m × s² × K
kelvinPerHour|kelvin per hour|K/h|F10|temperature|||2.77778 × 10⁻⁴ s⁻¹ × K
kelvinPerKelvin|kelvin per kelvin|K/K|F02|temperature|||1.0
kelvinPerMinute|kelvin per minute|K/min|F11|temperature|||1.66667 × 10⁻² s⁻¹ × K
kelvinPerPascal|kelvin per pascal|K/Pa|N79|temperature|||kg⁻¹ × m × s² × K
kelvinPerSecond|kelvin per second|K/s|F12|temperature|||s⁻¹ × K
kelvinPerWatt|kelvin per watt|K/W|B21|thermalResistance|||K/W
kibibit|kibibit|Kibit|C21
kibibitPerCubicMetre|kibibit per cubic metre|Kibit/m³|E74
kibibitPerMetre|kibibit per metre|Kibit/m|E72
kibibitPerSquareMetre|kibibit per square metre|Kibit/m²|E73
kibibyte|kibibyte|KiB|E64|informationEntropy|byte|1024.0|2¹⁰ B
kiloampere|kiloampere|kA|B22|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|ampere|1000.0|10³ A
kiloampereHourThousandAmpereHour|kiloampere hour (thousand ampere hour)|kA·h|TAH|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|3600000.0|3.6 × 10⁶ C
kiloamperePerMetre|kiloampere per metre|kA/m|B24|linearElectricCurrentDensity lineicElectricCurrent magneticFieldStrength|amperePerMetre|1000.0|10³ A/m
kiloamperePerSquareMetre|kiloampere per square metre|kA/m²|B23|currentDensity|amperePerSquareMetre|1000.0|10³ A/m²
kilobar|kilobar|kbar|KBA|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1.0E8|10⁸ Pa
kilobaud|kilobaud|kBd|K50||baud|1000.0|10³ Bd
kilobecquerel|kilobecquerel|kBq|2Q|activity|becquerel|1000.0|10³ Bq
kilobecquerelPerKilogram|kilobecquerel per kilogram|kBq/kg|B25|specificActivityInASample|becquerelPerKilogram|1000.0|10³ Bq/kg
kilobit|kilobit|kbit|C37
kilobitPerSecond|kilobit per second|kbit/s|C74||bitPerSecond|1000.0|10³ bit/s
kilobyte|Kilobyte|kB|2P|informationEntropy|byte|1.0E3|10³ B
kilobytePerSecond|kilobyte per second|kbyte/s|P94||bytePerSecond|1000.0|10³ byte/s
kilocalorieInternationalTable|kilocalorie (international table)|kcalIT|E14|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|4186.8|4.1868 × 10³ J
kilocalorieInternationalTablePerGramKelvin|kilocalorie (international table) per gram kelvin|(kcalIT/K)/g|N65|entropy heatCapacity|joulePerKilogramKelvin|4186800.0|4.1868 × 10⁶ J/(kg × K)
kilocalorieInternationalTablePerHourMetreDegreeCelsius|kilocalorie (international table) per hour metre degree Celsius|kcal/(m·h·°C)|K52|thermalConductivity|||1.163 J/(m × s × K)
kilocalorieMean|kilocalorie (mean)|kcal|K51|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|4190.02|4.19002 × 10³ J
kilocalorieThermochemical|kilocalorie (thermochemical)|kcalth|K53|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|4184.0|4.184 × 10³ J
kilocalorieThermochemicalPerHour|kilocalorie (thermochemical) per hour|kcalth/h|E15|heatFlowRate|watt|1.16222|1.16222 W
kilocalorieThermochemicalPerMinute|kilocalorie (thermochemical) per minute|kcalth/min|K54|heatFlowRate|watt|69.73333|69.73333 W
kilocalorieThermochemicalPerSecond|kilocalorie (thermochemical) per second|kcalth/s|K55|heatFlowRate|watt|4184.0|4.184 × 10³ W
kilocandela|kilocandela|kcd|P33|luminousIntensity|candela|1000.0|10³ cd
kilocharacter|kilocharacter||KB
kilocoulomb|kilocoulomb|kC|B26|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|1000.0|10³ C
kilocoulombPerCubicMetre|kilocoulomb per cubic metre|kC/m³|B27|chargeDensity volumeDensityOfCharge volumicCharge|coulombPerCubicMetre|1000.0|10³ C/m³
kilocoulombPerSquareMetre|kilocoulomb per square metre|kC/m²|B28|displacementElectricPolarization electricFluxDensity surfaceDensityOfCharge|coulombPerSquareMetre|1000.0|10³ C/m²
kilocurie|kilocurie|kCi|2R|activity|becquerel|3.7E13|3.7 × 10¹³ Bq
kiloelectronvolt|kiloelectronvolt|keV|B29|energy kineticEnergy potentialEnergy work|electronvolt|1000.0|10³ eV
kilofarad|kilofarad|kF|N90|capacitance|farad|1000.0|10³ F
kilogram|kilogram|kg|KGM|effectiveMass mass massExcess massOfAtomOfANuclideX massOfMolecule nuclidicMass|||kg
kilogramCentimetrePerSecond|kilogram centimetre per second|kg·(cm/s)|M98|momentum|kilogramMetrePerSecond|0.01|10⁻² kg × m/s
kilogramDrainedNetWeight|kilogram drained net weight|kg/net eda|KDW
kilogramDryWeight|kilogram, dry weight||MND
kilogramForceMetrePerSquareCentimetre|kilogram-force metre per square centimetre|kgf·m/cm²|E44
kilogramForcePerSquareCentimetre|kilogram-force per square centimetre|kgf/cm²|E42|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|98066.5|9.80665 × 10⁴ Pa
kilogramForcePerSquareMillimetre|kilogram-force per square millimetre|kgf/mm²|E41|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|9.80665E-6|9.80665 × 10⁶ Pa
kilogramIncludingContainer|kilogram, including container||KIC
kilogramIncludingInnerPackaging|kilogram, including inner packaging||KIP
kilogramMetre|kilogram metre|kg·m|M94|momentOfACouple momentOfForce torque|||kg × m
kilogramMetrePerSecond|kilogram metre per second|kg·m/s|B31|momentum|||kg × m/s
kilogramMetrePerSecondSquared|kilogram metre per second squared|kg·m/s²|M77|force weight|||(kg × m)/s²
kilogramMetreSquared|kilogram metre squared|kg·m²|B32|momentOfInertiaDynamicMomentOfInertia|||kg × m²
kilogramMetreSquaredPerSecond|kilogram metre squared per second|kg·m²/s|B33|angularMomentum momentOfMomentum|||kg × m²/s
kilogramNamedSubstance|kilogram named substance||KNS
kilogramOfCholineChloride|kilogram of choline chloride|kg C₅ H₁₄ClNO|KCC
kilogramOfHydrogenPeroxide|kilogram of hydrogen peroxide|kg H₂O₂|KHY
kilogramOfImportedMeatLessOffal|kilogram of imported meat, less offal||TMS
kilogramOfMethylamine|kilogram of methylamine|kg met.am.|KMA
kilogramOfNitrogen|kilogram of nitrogen|kg N|KNI
kilogramOfPhosphorusPentoxidePhosphoricAnhydride|kilogram of phosphorus pentoxide (phosphoric anhydride)||KPP
kilogramOfPotassiumHydroxideCausticPotash|kilogram of potassium hydroxide (caustic potash)|kg KOH|KPH
kilogramOfPotassiumOxide|kilogram of potassium oxide|kg K₂O|KPO
kilogramOfSodiumHydroxideCausticSoda|kilogram of sodium hydroxide (caustic soda)|kg NaOH|KSH
kilogramOfSubstance90PercentDry|kilogram of substance 90 % dry|kg 90 % sdt|KSD
kilogramOfTungstenTrioxide|kilogram of tungsten trioxide|kg WO₃|KWO
kilogramOfUranium|kilogram of uranium|kg U|KUR
kilogramPerBar|kilogram per bar|kg/bar|H53|density massDensity volumicMass|||10⁻⁵ m × s²
kilogramPerCubicCentimetre|kilogram per cubic centimetre|kg/cm³|G31|density massDensity volumicMass|||10⁶ kg × m⁻³
kilogramPerCubicCentimetreBar|kilogram per cubic centimetre bar|kg/(cm³·bar)|G16|density massDensity volumicMass|||10¹ m⁻² × s²
kilogramPerCubicCentimetreKelvin|kilogram per cubic centimetre kelvin|kg/(cm³·K)|G38|density massDensity volumicMass|||10⁶ kg × m⁻³ × K⁻¹
kilogramPerCubicDecimetre|kilogram per cubic decimetre|kg/dm³|B34|density massDensity volumicMass|kilogramPerCubicMetre|1000.0|10³ kg/m³
kilogramPerCubicDecimetreBar|kilogram per cubic decimetre bar|(kg/dm³)/bar|H55|density massDensity volumicMass|||10⁻² m⁻² × s²
kilogramPerCubicDecimetreKelvin|kilogram per cubic decimetre kelvin|(kg/dm³)/K|H54|density massDensity volumicMass|||10³ m⁻³ × kg × K⁻¹
kilogramPerCubicMetre|kilogram per cubic metre|kg/m³|KMQ|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|||kg/m³
kilogramPerCubicMetreBar|kilogram per cubic metre bar|kg/(m³·bar)|G18|density massDensity volumicMass|||10⁻⁵ m⁻² × s²
kilogramPerCubicMetreKelvin|kilogram per cubic metre kelvin|kg/(m³·K)|G40|density massDensity volumicMass|||kg × m⁻³ × K⁻¹
kilogramPerCubicMetrePascal|kilogram per cubic metre pascal|(kg/m³)/Pa|M73|density massDensity volumicMass|||m⁻² × s²
kilogramPerDay|kilogram per day|kg/d|F30|massFlowRate|||1.15741 × 10⁻⁵ kg × s⁻¹
kilogramPerDayBar|kilogram per day bar|kg/(d·bar)|F66|massFlowRate|||1.15741 × 10⁻¹⁰ m × s
kilogramPerDayKelvin|kilogram per day kelvin|kg/(d·K)|F39|massFlowRate|||1.15741 × 10⁻⁵ kg × s⁻¹ × K⁻¹
kilogramPerHour|kilogram per hour|kg/h|E93|massFlowRate|||2.77778 × 10⁻⁴ kg × s⁻¹
kilogramPerHourBar|kilogram per hour bar|kg/(h·bar)|F67|massFlowRate|||2.77778 × 10⁻⁹ m × s
kilogramPerHourKelvin|kilogram per hour kelvin|kg/(h·K)|F40|massFlowRate|||2.77778 × 10⁻⁴ kg × s⁻¹ × K⁻¹
kilogramPerKelvin|kilogram per kelvin|kg/K|F15|density massDensity volumicMass|||kg × K⁻¹
kilogramPerKilogram|kilogram per kilogram|kg/kg|M29|massRatio|||1
kilogramPerKilometre|kilogram per kilometre|kg/km|M31|linearDensity linearMass|kilogramPerMetre|0.001|10⁻³ kg/m
kilogramPerKilomol|kilogram per kilomol|kg/kmol|F24|density massDensity volumicMass|||10⁻³ kg × mol⁻¹
kilogramPerLitre|kilogram per litre|kg/l or kg/L|B35|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|kilogramPerCubicMetre|1000.0|10³ kg/m³
kilogramPerLitreBar|kilogram per litre bar|kg/(l·bar)|G17|density massDensity volumicMass|||10⁻² m⁻² × s²
kilogramPerLitreKelvin|kilogram per litre kelvin|kg/(l·K)|G39|density massDensity volumicMass|||10³ kg × m⁻³ × K⁻¹
kilogramPerMetre|kilogram per metre|kg/m|KL|linearDensity linearMass|||kg/m
kilogramPerMetreDay|kilogram per metre day|kg/(m·d)|N39|viscosityDynamicViscosity|pascalSecond|1.15741E-5|1.15741 × 10⁻⁵ Pa × s
kilogramPerMetreHour|kilogram per metre hour|kg/(m·h)|N40|viscosityDynamicViscosity|pascalSecond|2.77778E-4|2.77778 × 10⁻⁴ Pa × s
kilogramPerMetreMinute|kilogram per metre minute|kg/(m·min)|N38|viscosityDynamicViscosity|pascalSecond|0.0166667|1.66667 × 10⁻² Pa × s
kilogramPerMetreSecond|kilogram per metre second|kg/(m·s)|N37|viscosityDynamicViscosity|pascalSecond|1.0|Pa × s
kilogramPerMillimetre|kilogram per millimetre|kg/mm|KW|linearDensity linearMass|kilogramPerMetre|1000.0|10³ kg/m
kilogramPerMillimetreWidth|kilogram per millimetre width||KI||kilogramPerMetre|1000.0|10³ kg/m
kilogramPerMinute|kilogram per minute|kg/min|F31|massFlowRate|||1.66667 × 10⁻² kg × s⁻¹
kilogramPerMinuteBar|kilogram per minute bar|kg/(min·bar)|F68|massFlowRate|||1.66667 × 10⁻⁷ m × s
kilogramPerMinuteKelvin|kilogram per minute kelvin|kg/(min·K)|F41|massFlowRate|||1.66667 × 10⁻²kg × s⁻¹ × K⁻¹
kilogramPerMole|kilogram per mole|kg/mol|D74|molarMass|||kg/mol
kilogramPerPascal|kilogram per pascal|kg/Pa|M74|density massDensity volumicMass|||m × s²
kilogramPerSecond|kilogram per second|kg/s|KGS|massFlowRate|||kg/s
kilogramPerSecondBar|kilogram per second bar|kg/(s·bar)|F69|massFlowRate|||10⁻⁵ m × s
kilogramPerSecondKelvin|kilogram per second kelvin|kg/(s·K)|F42|massFlowRate|||kg × s⁻¹ × K⁻¹
kilogramPerSecondPascal|kilogram per second pascal|(kg/s)/Pa|M87|massFlowRate|||m × s
kilogramPerSquareCentimetre|kilogram per square centimetre|kg/cm²|D5|areicMass surfaceDensity|kilogramPerSquareMetre|10000.0|10⁴ kg/m²
kilogramPerSquareMetre|kilogram per square metre|kg/m²|28|areicMass meanMassRange surfaceDensity|||kg/m²
kilogramPerSquareMetrePascalSecond|kilogram per square metre pascal second|kg/(m²·Pa·s)|Q28||||kg/(m² × Pa × s)
kilogramPerSquareMetreSecond|kilogram per square metre second|kg/(m²·s)|H56|massFlowRate|||kg m⁻² × s⁻¹
kilogramSquareCentimetre|kilogram square centimetre|kg·cm²|F18|density massDensity volumicMass|||10⁻⁴ kg m²
kilogramSquareMillimetre|kilogram square millimetre|kg·mm²|F19|density massDensity volumicMass|||10⁻⁶ kg m²
kilohenry|kilohenry|kH|P24|mutualInductance permeance selfInductance|henry|1000.0|10³ H
kilohertz|kilohertz|kHz|KHZ|frequency|hertz|1000.0|10³ Hz
kilohertzMetre|kilohertz metre|kHz·m|M17|coefficient performanceCharacteristic|hertzMetre|1000.0|10³ Hz × m
kilojoule|kilojoule|kJ|KJO|energy kineticEnergy potentialEnergy work|joule|1000.0|10³ J
kilojoulePerDay|kilojoule per day|kJ/d|P21|activePower powerForDirectCurrent|watt|0.0115741|1.15741 × 10⁻² W
kilojoulePerHour|kilojoule per hour|kJ/h|P20|activePower powerForDirectCurrent|watt|0.277778|2.77778 × 10⁻¹ W
kilojoulePerKelvin|kilojoule per kelvin|kJ/K|B41|entropy heatCapacity|joulePerKelvin|1000.0|10³ J/K
kilojoulePerKilogram|kilojoule per kilogram|kJ/kg|B42|massicEnthalpy specificEnthalpy|joulePerKilogram|1000.0|10³ J/kg
kilojoulePerKilogramKelvin|kilojoule per kilogram kelvin|kJ/(kg·K)|B43|specificHeatCapacityAtConstantPressure specificHeatCapacityAtConstantVolume specificHeatCapacityAtSaturation|joulePerKilogramKelvin|1000.0|10³ J/(kg × K)
kilojoulePerMinute|kilojoule per minute|kJ/min|P19|activePower powerForDirectCurrent|watt|1.666671|1.66667 × 10 W
kilojoulePerMole|kilojoule per mole|kJ/mol|B44|molarThermodynamicEnergy|joulePerMole|1000.0|10³ J/mol
kilojoulePerSecond|kilojoule per second|kJ/s|P18|activePower powerForDirectCurrent|watt|1000.0|10³ W
kilolitre|kilolitre|kl|K6|volume|cubicMetre|1.0|m³
kilolitrePerHour|kilolitre per hour|kl/h|4X|volumeFlowRate|cubicMetrePerSecond|2.77778E-4|2.77778 × 10⁻⁴ m³/s
kilolux|kilolux|klx|KLX|illuminance|||10³ cd × sr / m²
kilometre|kilometre|km|KMT|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1000.0|10³ m
kilometrePerHour|kilometre per hour|km/h|KMH|groupVelocity phaseVelocity velocity|metrePerSecond|0.277778|0.277778 m/s
kilometrePerSecond|kilometre per second|km/s|M62|groupVelocity phaseVelocity velocity|metrePerSecond|1000.0|10³ m/s
kilometrePerSecondSquared|kilometre per second squared|km/s²|M38|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|1000.0|10³ m/s²
kilomole|kilomole|kmol|B45|amountOfSubstance|mole|1000.0|10³ mol
kilomolePerCubicMetre|kilomole per cubic metre|kmol/m³|B46|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molePerCubicMetre|1000.0|10³ mol/m³
kilomolePerCubicMetreBar|kilomole per cubic metre bar|(kmol/m³)/bar|K60|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molPerCubicMetrePascal|0.01|10⁻² (mol/m³)/Pa
kilomolePerCubicMetreKelvin|kilomole per cubic metre kelvin|(kmol/m³)/K|K59|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molePerCubicMetreKelvin|1000.0|10³ (mol/m³)/K
kilomolePerHour|kilomole per hour|kmol/h|K58|molarFlux|molePerSecond|0.277778|2.77778 × 10⁻¹ mol/s
kilomolePerKilogram|kilomole per kilogram|kmol/kg|P47|ionicStrength|molePerKilogram|1000.0|10³ mol/kg
kilomolePerMinute|kilomole per minute|kmol/min|K61|molarFlux|molePerSecond|16.6667|16.6667 mol/s
kilomolePerSecond|kilomole per second|kmol/s|E94|catalyticActivity|||10³ s⁻¹ × mol
kilonewton|kilonewton|kN|B47|force weight|newton|1000.0|10³ N
kilonewtonMetre|kilonewton metre|kN·m|B48|momentOfACouple momentOfForce torque|newtonMetre|1000.0|10³ N × m
kilonewtonPerMetre|kilonewton per metre|kN/m|N31|surfaceTension|newtonPerMetre|1000.0|10³ N/m
kiloohm|kiloohm|kΩ|B49|complexImpedances impedance modulusOfImpedance reactance resistanceToAlternatingCurrent resistanceToDirectCurrent|ohm|1000.0|10³ Ω
kiloohmMetre|kiloohm metre|kΩ·m|B50|resistivity|ohmMetre|1000.0|10³ Ω × m
kilopascal|kilopascal|kPa|KPA|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1000.0|10³ Pa
kilopascalPerBar|kilopascal per bar|kPa/bar|F03|pressureRatio|||10⁻²
kilopascalPerKelvin|kilopascal per kelvin|kPa/K|F83|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10³ kg × m⁻¹ × s⁻² × K⁻¹
kilopascalPerMetre|kilopascal per metre|kPa/m|P81|hardnessIndex|||10³ kg/(m² × s²)
kilopascalPerMillimetre|kilopascal per millimetre|kPa/mm|34|hardnessIndex|||10⁶ kg/(m² × s²)
kilopascalSquareMetrePerGram|kilopascal square metre per gram|kPa·m²/g|33|burstIndex|metrePerSecondSquared|1000000.0|10⁶ m/s²
kilopoundForce|kilopound-force|kip|M75|force weight|newton|4448.222|4.448222 × 10³ N
kilopoundPerHour|kilopound per hour|klb/h|M90|massFlowRate|kilogramPerSecond|0.125997889|0.125997889 kg/s
kiloroentgen|kiloroentgen|kR|KR|exposure|coulombPerKilogram|0.258|2.58 × 10⁻¹ C/kg
kilosecond|kilosecond|ks|B52|time|secondUnitOfTime|1000.0|10³ s
kilosegment|kilosegment||KJ
kilosiemens|kilosiemens|kS|B53|admittance complexAdmittance conductanceForAlternatingCurrent conductanceForDirectCurrent modulusOfAdmittance|siemens|1000.0|10³ S
kilosiemensPerMetre|kilosiemens per metre|kS/m|B54|conductivity|siemensPerMetre|1000.0|10³ S/m
kilotesla|kilotesla|kT|P13|magneticFluxDensity magneticInduction magneticPolarization|tesla|1000.0|10³ T
kilotonne|kilotonne|kt|KTN|mass|kilogram|1000000.0|10⁶ kg
kilovar|kilovar|kvar|KVR|reactivePower|voltAmpere|1000.0|10³ V × A
kilovolt|kilovolt|kV|KVT|electricPotential electromotiveForce potentialDifference tension voltage|voltDc|1000.0|10³ V
kilovoltAmpere|kilovolt - ampere|kV·A|KVA|apparentPower|voltAmpere|1000.0|10³ V × A
kilovoltAmpereHour|kilovolt ampere hour|kVAh|C79
kilovoltAmpereReactiveDemand|kilovolt ampere reactive demand||K2
kilovoltAmpereReactiveHour|kilovolt ampere reactive hour|kvar·h|K3
kilovoltPerMetre|kilovolt per metre|kV/m|B55|electricFieldStrength|voltPerMetre|1000.0|10³ V/m
kilowatt|kilowatt|kW|KWT|activePower heatFlowRate power powerForDirectCurrent|watt|1000.0|10³ W
kilowattDemand|kilowatt demand||K1
kilowattHour|kilowatt hour|kW·h|KWH|energy kineticEnergy potentialEnergy work|joule|3600000.0|3.6 × 10⁶ J
kilowattHourPerCubicMetre|kilowatt hour per cubic metre|kW·h/m³|E46||joulePerCubicMetre|3600000.0|3.6 × 10⁶ J/m³
kilowattHourPerHour|kilowatt hour per hour|kW·h/h|D03
kilowattHourPerKelvin|kilowatt hour per kelvin|kW·h/K|E47||joulePerKelvin|3600000.0|3.6 × 10⁶ J/K
kilowattPerMetreDegreeCelsius|kilowatt per metre degree Celsius|kW/(m·°C)|N82|thermalConductivity|wattPerMetreKelvin|1000.0|10³ W/(m × K)
kilowattPerMetreKelvin|kilowatt per metre kelvin|kW/(m·K)|N81|thermalConductivity|wattPerMetreKelvin|1000.0|10³ W/(m × K)
kilowattPerSquareMetreKelvin|kilowatt per square metre kelvin|kW/(m²·K)|N78|surfaceCoefficientOfHeatTransfer|wattPerSquareMetreKelvin|1000.0|10³ W/(m² × K)
kiloweber|kiloweber|kWb|P11|magneticFlux|weber|1000.0|10³ Wb
kiloweberPerMetre|kiloweber per metre|kWb/m|B56|magneticVectorPotential|weberPerMetre|1000.0|10³ Wb/m
kipPerSquareInch|kip per square inch|ksi|N20|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|6894757.0|6.894757 × 10⁶ Pa
kit|kit||KT
knot|knot|kn|KNT|groupVelocity phaseVelocity velocity|metrePerSecond|0.514444|0.514444 m/s
labourHour|labour hour||LH
lacticDryMaterialPercentage|lactic dry material percentage||KLK
lactoseExcessPercentage|lactose excess percentage||LAC
lambert|lambert|Lb|P30|luminance|candelaPerSquareMetre|3183.099|3.183099 × 10³ cd/m²
langley|langley|Ly|P40|radianceExposure radiantEnergyFluence|joulePerSquareMetre|41840.0|4.184 × 10⁴ J/m²
layer|layer||LR
leaf|leaf||LEF
lengthUnit|length||LN
lightYear|light year|ly|B57|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|9.46073E15|9.46073 × 10¹⁵ m
linearFoot|linear foot||LF
linearMetre|linear metre||LM
linearYard|linear yard||LY
link|link||LK
liquidPintUs|liquid pint (US)|liq pt (US)|PTL|volume|cubicMetre|4.731765E-4|4. 731765 × 10⁻⁴ m³
liquidPound|liquid pound||LP
liquidQuartUs|liquid quart (US)|liq qt (US)|QTL|volume|cubicMetre|9.463529E-4|9.463529 × 10⁻⁴ m³
litre|litre|l|LTR|volume|cubicMetre|0.001|10⁻³ m³
litreOfPureAlcohol|litre of pure alcohol||LPA
litrePerBar|litre per bar|l/bar|G95|volume|||10⁻⁸ kg⁻¹ × m⁴ × s²
litrePerDay|litre per day|l/d|LD|volumeFlowRate|cubicMetrePerSecond|1.15741E-8|1.15741 × 10⁻⁸ m³/s
litrePerDayBar|litre per day bar|l/(d·bar)|G82|volumeFlowRate|||1.15741 × 10⁻¹³ kg⁻¹ × m⁴ × s
litrePerDayKelvin|litre per day kelvin|l/(d·K)|G65|volumeFlowRate|||1.15741 × 10⁻⁸ m³ × s⁻¹ × K⁻¹
litrePerHour|litre per hour|l/h|E32||cubicMetrePerSecond|2.77778E-7|2.77778 × 10⁻⁷ m³/s
litrePerHourBar|litre per hour bar|l/(h·bar)|G83|volumeFlowRate|||2.77778 × 10⁻¹² kg⁻¹ × m⁴ × s
litrePerHourKelvin|litre per hour kelvin|l/(h·K)|G66|volumeFlowRate|||2.77778 × 10⁻⁷ m³ × s⁻¹ × K⁻¹
litrePerKelvin|litre per kelvin|l/K|G28|volumePerTemperature|||10⁻³ m³ × K⁻¹
litrePerKilogram|litre per kilogram|l/kg|H83|massicVolume specificVolume|||10⁻³ m³ × kg⁻¹
litrePerLitre|litre per litre|l/l|K62|volumeRatio|||1
litrePerMinute|litre per minute|l/min|L2|volumeFlowRate|cubicMetrePerSecond|1.66667E-5|1.66667 × 10⁻⁵ m³/s
litrePerMinuteBar|litre per minute bar|l/(min·bar)|G84|volumeFlowRate|||1.66667 × 10⁻¹⁰ kg⁻¹ × m⁴ × s
litrePerMinuteKelvin|litre per minute kelvin|l/(min·K)|G67|volumeFlowRate|||1.66667 × 10⁻⁵ m³ × s⁻¹ × K⁻¹
litrePerMole|litre per mole|l/mol|B58|molarVolume|cubicMetrePerMole|0.001|10⁻³ m³/mol
litrePerSecond|litre per second|l/s|G51|volumeFlowRate|||10⁻³ m³ × s⁻¹
litrePerSecondBar|litre per second bar|l/(s·bar)|G85|volumeFlowRate|||10⁻⁸ kg⁻¹ × m⁴ × s
litrePerSecondKelvin|litre per second kelvin|l/(s·K)|G68|volumeFlowRate|||10⁻³ m³ × s⁻¹ × K⁻¹
load|load||NL
lotUnitOfProcurement|lot  [unit of procurement]||LO
lotUnitOfWeight|lot  [unit of weight]||D04
lumen|lumen|lm|LUM|luminousFlux|||cd × sr
lumenHour|lumen hour|lm·h|B59|quantityOfLight|||3.6 × 10³ s × cd × sr
lumenPerSquareFoot|lumen per square foot|lm/ft²|P25|illuminance|||1.076391 × 10¹ cd × sr / m²
lumenPerSquareMetre|lumen per square metre|lm/m²|B60|luminousExitance|||cd × sr/m²
lumenPerWatt|lumen per watt|lm/W|B61|luminiousEfficacy luminousEfficacyAtASpecifiedWavelength maximumSpectralLuminousEfficacy spectralLuminousEfficacy|||cd × sr/W
lumenSecond|lumen second|lm·s|B62|quantityOfLight|||s × cd × sr
lumpSum|lump sum||LS
lux|lux|lx|LUX|illuminance|||cd × sr / m²
luxHour|lux hour|lx·h|B63|lightExposure|||3.6 × 10³ s × cd × sr / m²
luxSecond|lux second|lx·s|B64|lightExposure|||s × cd × sr / m²
manmonth|manmonth||3C
meal|meal||Q3
mebibit|mebibit|Mibit|D11
mebibitPerCubicMetre|mebibit per cubic metre|Mibit/m³|E77
mebibitPerMetre|mebibit per metre|Mibit/m|E75
mebibitPerSquareMetre|mebibit per square metre|Mibit/m²|E76
mebibyte|mebibyte|Mibyte|E63|informationEntropy|byte|1048576.0|2²⁰ B
megaampere|megaampere|MA|H38|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|ampere|1000000.0|10⁶ A
megaamperePerSquareMetre|megaampere per square metre|MA/m²|B66|currentDensity|amperePerSquareMetre|1000000.0|10⁶ A/m²
megabaud|megabaud|MBd|J54||baud|1000000.0|10⁶ Bd
megabecquerel|megabecquerel|MBq|4N|activity|becquerel|1000000.0|10⁶ Bq
megabecquerelPerKilogram|megabecquerel per kilogram|MBq/kg|B67|specificActivityInASample|becquerelPerKilogram|1000000.0|10⁶ Bq/kg
megabit|megabit|Mbit|D36
megabitPerSecond|megabit per second|Mbit/s|E20
megabyte|Megabyte|MB|4L|informationEntropy|byte|1.0E6|10⁶ B
megabytePerSecond|megabyte per second|Mbyte/s|P95||bytePerSecond|1000000.0|10⁶ byte/s
megacoulomb|megacoulomb|MC|D77|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|1000000.0|10⁶ C
megacoulombPerCubicMetre|megacoulomb per cubic metre|MC/m³|B69|chargeDensity volumeDensityOfCharge volumicCharge|coulombPerCubicMetre|1000000.0|10⁶ C/m³
megacoulombPerSquareMetre|megacoulomb per square metre|MC/m²|B70|displacementElectricPolarization electricFluxDensity surfaceDensityOfCharge|coulombPerSquareMetre|1000000.0|10⁶ C/m²
megaelectronvolt|megaelectronvolt|MeV|B71|energy kineticEnergy potentialEnergy work|electronvolt|1000000.0|10⁶ eV
megagram|megagram|Mg|2U|mass|kilogram|1000.0|10³ kg
megagramPerCubicMetre|megagram per cubic metre|Mg/m³|B72|density massDensity volumicMass|kilogramPerCubicMetre|1000.0|10³ kg/m³
megahertz|megahertz|MHz|MHZ|frequency|hertz|1000000.0|10⁶ Hz
megahertzKilometre|megahertz kilometre|MHz·km|H39|coefficient performanceCharacteristic|hertzMetre|1.0E9|10⁹ Hz × m
megahertzMetre|megahertz metre|MHz·m|M27|coefficient performanceCharacteristic|hertzMetre|1000000.0|10⁶ Hz × m
megajoule|megajoule|MJ|3B|energy kineticEnergy potentialEnergy work|joule|1000000.0|10⁶ J
megajoulePerCubicMetre|megajoule per cubic metre|MJ/m³|JM|radiantEnergyDensity|joulePerCubicMetre|1000000.0|10⁶ J/m³
megajoulePerKilogram|megajoule per kilogram|MJ/kg|JK|specificThermodynamicEnergy|joulePerKilogram|1000000.0|10⁶ J/kg
megajoulePerSecond|megajoule per second|MJ/s|D78
megalitre|megalitre|Ml|MAL|volume|cubicMetre|1000.0|10³ m³
megametre|megametre|Mm|MAM|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1000000.0|10⁶ m
meganewton|meganewton|MN|B73|force weight|newton|1000000.0|10⁶ N
meganewtonMetre|meganewton metre|MN·m|B74|momentOfACouple momentOfForce torque|newtonMetre|1000000.0|10⁶ N × m
megaohm|megaohm|MΩ|B75|complexImpedances impedance modulusOfImpedance reactance resistanceToAlternatingCurrent resistanceToDirectCurrent|ohm|1000000.0|10⁶ Ω
megaohmKilometre|megaohm kilometre|MΩ·km|H88|resistivity|ohmMetre|1.0E9|10⁹ Ω × m
megaohmMetre|megaohm metre|MΩ·m|B76|resistivity|ohmMetre|1000000.0|10⁶ Ω × m
megaohmPerKilometre|megaohm per kilometre|MΩ/km|H36|lineicResistance|ohmPerMetre|1000.0|10³ Ω/m
megaohmPerMetre|megaohm per metre|MΩ/m|H37|lineicResistance|ohmPerMetre|1000000.0|10⁶ Ω/m
megapascal|megapascal|MPa|MPA|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1000000.0|10⁶ Pa
megapascalCubicMetrePerSecond|megapascal cubic metre per second|MPa·m³/s|F98|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10⁶ kg × m² × s⁻³
megapascalLitrePerSecond|megapascal litre per second|MPa·l/s|F97|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10³ kg × m² × s⁻³
megapascalPerBar|megapascal per bar|MPa/bar|F05|pressureRatio|||10¹
megapascalPerKelvin|megapascal per kelvin|MPa/K|F85|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10⁶ kg × m⁻¹ × s⁻² × K⁻¹
megapixel|megapixel||E38
megasiemensPerMetre|megasiemens per metre|MS/m|B77|conductivity|siemensPerMetre|1000000.0|10⁶ S/m
megavar|megavar|Mvar|MAR|reactivePower|voltAmpere|1000.0|10³ V × A
megavolt|megavolt|MV|B78|electricPotential electromotiveForce potentialDifference tension voltage|voltDc|1000000.0|10⁶ V
megavoltAmpere|megavolt - ampere|MV·A|MVA|apparentPower|voltAmpere|1000000.0|10⁶ V × A
megavoltAmpereReactiveHour|megavolt ampere reactive hour|Mvar·h|MAH
megavoltPerMetre|megavolt per metre|MV/m|B79|electricFieldStrength|voltPerMetre|1000000.0|10⁶ V/m
megawatt|megawatt|MW|MAW|activePower power powerForDirectCurrent|watt|1000000.0|10⁶ W
megawattHour1000Kwh|megawatt hour (1000 kW.h)|MW·h|MWH|energy kineticEnergy potentialEnergy work|joule|3.6E9|3.6 × 10⁹ J
megawattHourPerHour|megawatt hour per hour|MW·h/h|E07
megawattPerHertz|megawatt per hertz|MW/Hz|E08
mesh|mesh||57
message|message||NF
metre|metre|m|MTR|bohrRadius breadth cartesianCoordinates coherenceLength comptonWavelength diameter diffusionCoefficientForNeutronFluenceRate diffusionCoefficientForNeutronFluxDensity diffusionLength displacementVectorOfIonOrAtom distance electronRadius equilibriumPositionVectorOfIonOrAtom focalDistance fundamentalLatticeVector halfThickness halfValueThickness height imageDistance instantaneousSoundParticleDisplacement latticeVector length lengthOfPath londonPenetrationDepth meanFreePath meanFreePathOfPhononsOrElectrons meanLinearRange migrationLength nuclearRadius objectDistance particlePositionVector radius radiusOfCurvature slowingDownLength thickness wavelength|||m
metreKelvin|metre kelvin|m·K|D18|secondRadiationConstant|||m × K
metrePerBar|metre per bar|m/bar|G05|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|||10⁻⁵ kg⁻¹ × m² × s²
metrePerDegreeCelsiusMetre|metre per degree Celsius metre|m/(°C·m)|N83|thermalDiffusivity|reciprocalKelvinOrKelvinToThePowerMinusOne|1.0|K⁻¹
metrePerHour|metre per hour|m/h|M60|groupVelocity phaseVelocity velocity|metrePerSecond|2.77778E-4|2.77778 × 10⁻⁴ m/s
metrePerKelvin|metre per kelvin|m/K|F52|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|||m × K⁻¹
metrePerMinute|metre per minute|m/min|2X|groupVelocity phaseVelocity velocity|metrePerSecond|0.016666|0.016666 m/s
metrePerPascal|metre per pascal|m/Pa|M53|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|||kg⁻¹ × m² × s²
metrePerRadiant|metre per radiant|m/rad|M55|solidAngle|||m/rad
metrePerSecond|metre per second|m/s|MTS|groupVelocity instantaneousSoundParticleVelocity neutronSpeed phaseSpeedOfElectromagneticWaves phaseVelocity phaseVelocityOfElectromagneticWaves velocity velocityOfSoundPhaseVelocity velocitySpeedOnPropagationOfElectromagneticWavesInVacuo|||m/s
metrePerSecondBar|metre per second bar|(m/s)/bar|L13|groupVelocity phaseVelocity velocity|metrePerSecondPascal|1.0E-5|10⁻⁵ (m/s)/Pa
metrePerSecondKelvin|metre per second kelvin|(m/s)/K|L12|groupVelocity phaseVelocity velocity|||(m/s)/K
metrePerSecondPascal|metre per second pascal|(m/s)/Pa|M59|groupVelocity phaseVelocity velocity|||m² × kg⁻¹ × s
metrePerSecondSquared|metre per second squared|m/s²|MSK|acceleration accelerationDueToGravity accelerationOfFreeFall instantaneousSoundParticleAcceleration|||m/s²
metrePerVoltSecond|metre per volt second|m/(V·s)|H58|mobility|||m⁻¹ × kg⁻¹ × s² × A
metreToTheFourthPower|metre to the fourth power|m⁴|B83|secondAxialMomentOfArea secondMomentOfArea|||m⁴
metricCarat|metric carat||CTM||milligram|200.0|200 mg
metricTonIncludingContainer|metric ton, including container||TIC
metricTonIncludingInnerPackaging|metric ton, including inner packaging||TIP
metricTonLubricatingOil|metric ton, lubricating oil||LUB
microInch|micro-inch|µin|M7|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|2.54E-8|25.4 × 10⁻⁹ m
microampere|microampere|µA|B84|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|ampere|1.0E-6|10⁻⁶ A
microbar|microbar|µbar|B85|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|0.1|10⁻¹ Pa
microbecquerel|microbecquerel|µBq|H08|activity|becquerel|1.0E-6|10⁻⁶ Bq
microcoulomb|microcoulomb|µC|B86|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|1.0E-6|10⁻⁶ C
microcoulombPerCubicMetre|microcoulomb per cubic metre|µC/m³|B87|chargeDensity volumeDensityOfCharge volumicCharge|coulombPerCubicMetre|1.0E-6|10⁻⁶ C/m³
microcoulombPerSquareMetre|microcoulomb per square metre|µC/m²|B88|displacementElectricPolarization electricFluxDensity surfaceDensityOfCharge|coulombPerSquareMetre|1.0E-6|10⁻⁶ C/m²
microcurie|microcurie|µCi|M5|activity|becquerel|37000.0|3.7 × 10⁴ Bq
microfarad|microfarad|µF|4O|capacitance|farad|1.0E-6|10⁻⁶ F
microfaradPerKilometre|microfarad per kilometre|µF/km|H28|electricConstant permittivity permittivityOfVacuum|faradPerMetre|1.0E-9|10⁻⁹ F/m
microfaradPerMetre|microfarad per metre|µF/m|B89|electricConstant permittivity permittivityOfVacuum|faradPerMetre|1.0E-6|10⁻⁶ F/m
microgram|microgram|µg|MC|mass|kilogram|1.0E-9|10⁻⁹ kg
microgramPerCubicMetre|microgram per cubic metre|µg/m³|GQ|density massDensity volumicMass|kilogramPerCubicMetre|1.0E-9|10⁻⁹ kg/m³
microgramPerCubicMetreBar|microgram per cubic metre bar|(µg/m³)/bar|J35|density massDensity volumicMass|kilogramPerCubicMetrePascal|1.0E-14|10⁻¹⁴ (kg/m³)/Pa
microgramPerCubicMetreKelvin|microgram per cubic metre kelvin|(µg/m³)/K|J34|density massDensity volumicMass|||10⁻⁹ (kg/m³)/K
microgramPerKilogram|microgram per kilogram|µg/kg|J33|massRatio|||10⁻⁹
microgramPerLitre|microgram per litre|µg/l|H29|density massDensity volumicMass|||10⁻⁶ m⁻³ × kg
micrograyPerHour|microgray per hour|µGy/h|P63|absorbedDoseRate|grayPerSecond|2.77778E-10|2.77778 × 10⁻¹⁰ Gy/s
micrograyPerMinute|microgray per minute|µGy/min|P59|absorbedDoseRate|grayPerSecond|1.66667E-8|1.66667 × 10⁻⁸ Gy/s
micrograyPerSecond|microgray per second|µGy/s|P55|absorbedDoseRate|grayPerSecond|1.0E-6|10⁻⁶ Gy/s
microhenry|microhenry|µH|B90|mutualInductance permeance selfInductance|henry|1.0E-6|10⁻⁶ H
microhenryPerKiloohm|microhenry per kiloohm|µH/kΩ|G98|mutualInductance permeance selfInductance|secondUnitOfTime|1.0E-9|10⁻⁹ s
microhenryPerMetre|microhenry per metre|µH/m|B91|magneticConstant permeability permeabilityOfVacuum|henryPerMetre|1.0E-6|10⁻⁶ H/m
microhenryPerOhm|microhenry per ohm|µH/Ω|G99|mutualInductance permeance selfInductance|secondUnitOfTime|1.0E-6|10⁻⁶ s
microlitre|microlitre|µl|4G|volume|cubicMetre|1.0E-9|10⁻⁹ m³
microlitrePerLitre|microlitre per litre|µl/l|J36|volumeRatio|||10⁻⁶
micrometreMicron|micrometre (micron)|µm|4H|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1.0E-6|10⁻⁶ m
micrometrePerKelvin|micrometre per kelvin|µm/K|F50|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|||10⁻⁶ m × K⁻¹
micromole|micromole|µmol|FH|amountOfSubstance|mole|1.0E-6|10⁻⁶ mol
micronewton|micronewton|µN|B92|force weight|newton|1.0E-6|10⁻⁶ N
micronewtonMetre|micronewton metre|µN·m|B93|momentOfACouple momentOfForce torque|newtonMetre|1.0E-6|10⁻⁶ N × m
microohm|microohm|µΩ|B94|complexImpedances impedance modulusOfImpedance reactance resistanceToAlternatingCurrent resistanceToDirectCurrent|ohm|1.0E-6|10⁻⁶ Ω
microohmMetre|microohm metre|µΩ·m|B95|resistivity|ohmMetre|1.0E-6|10⁻⁶ Ω × m
micropascal|micropascal|µPa|B96|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1.0E-6|10⁻⁶ Pa
micropoise|micropoise|µP|J32|viscosityDynamicViscosity|pascalSecond|1.0E-6|10⁻⁶ Pa × s
microradian|microradian|µrad|B97|anglePlane|radian|1.0E-6|10⁻⁶ rad
microsecond|microsecond|µs|B98|time|secondUnitOfTime|1.0E-6|10⁻⁶ s
microsiemens|microsiemens|µS|B99|admittance complexAdmittance conductanceForAlternatingCurrent conductanceForDirectCurrent modulusOfAdmittance|siemens|1.0E-6|10⁻⁶ S
microsiemensPerCentimetre|microsiemens per centimetre|µS/cm|G42|admittance complexAdmittance conductanceForAlternatingCurrent conductanceForDirectCurrent modulusOfAdmittance|siemensPerMetre|1.0E-4|10⁻⁴ S/m
microsiemensPerMetre|microsiemens per metre|µS/m|G43|admittance complexAdmittance conductanceForAlternatingCurrent conductanceForDirectCurrent modulusOfAdmittance|siemensPerMetre|1.0E-6|10⁻⁶ S/m
microsievertPerHour|microsievert per hour|µSv/h|P72|equivalenceDoseOutput|sievertPerSecond|2.77777778E-11|0.277777778 × 10⁻¹⁰ Sv/s
microsievertPerMinute|microsievert per minute|µSv/min|P76|equivalenceDoseOutput|sievertPerSecond|1.666666667E-8|1.666666667 × 10⁻⁸ Sv/s
microsievertPerSecond|microsievert per second|µSv/s|P67|equivalenceDoseOutput|sievertPerSecond|1.0E-6|10⁻⁶ Sv/s
microtesla|microtesla|µT|D81|magneticFluxDensity magneticInduction magneticPolarization|tesla|1.0E-6|10⁻⁶ T
microvolt|microvolt|µV|D82|electricPotential electromotiveForce potentialDifference tension voltage|voltDc|1.0E-6|10⁻⁶ V
microvoltPerMetre|microvolt per metre|µV/m|C3|electricFieldStrength|voltPerMetre|1.0E-6|10⁻⁶ V/m
microwatt|microwatt|µW|D80|activePower power powerForDirectCurrent|watt|1.0E-6|10⁻⁶ W
microwattPerSquareMetre|microwatt per square metre|µW/m²|D85|soundIntensity|wattPerSquareMetre|1.0E-6|10⁻⁶ W/m²
mil|mil|mil|M43|anglePlane|radian|9.817477E-4|9.817477 × 10⁻⁴ rad
mileBasedOnUsSurveyFoot|mile (based on U.S. survey foot)|mi (US survey)|M52|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1609.347|1.609347 × 10³ m
milePerHourStatuteMile|mile per hour (statute mile)|mile/h|HM|groupVelocity phaseVelocity velocity|metrePerSecond|0.44704|0.44704 m/s
milePerMinute|mile per minute|mi/min|M57|groupVelocity phaseVelocity velocity|metrePerSecond|26.8224|26.8224 m/s
milePerSecond|mile per second|mi/s|M58|groupVelocity phaseVelocity velocity|metrePerSecond|1609.344|1.609344 × 10³ m/s
mileStatuteMile|mile (statute mile)|mile|SMI|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1609.344|1609.344 m
mileStatuteMilePerSecondSquared|mile (statute mile) per second squared|mi/s²|M42|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|1609.344|1.609344 × 10³ m/s²
mille|mille||E12
milliInch|milli-inch|mil|77|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|2.54E-5|25.4 × 10⁻⁶ m
milliampere|milliampere|mA|4K|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|ampere|0.001|10⁻³ A
milliampereHour|milliampere hour|mA·h|E09|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|3.6|3.6 C
milliamperePerBar|milliampere per bar|mA/bar|F59|linearElectricCurrentDensity lineicElectricCurrent magneticFieldStrength|||10⁻⁸ kg⁻¹ × m × s² × A
milliamperePerInch|milliampere per inch|mA/in|F08|linearElectricCurrentDensity lineicElectricCurrent magneticFieldStrength|||3.93700787401575 × 10⁻² A × m⁻¹
milliamperePerLitreMinute|milliampere per litre minute|mA/(l·min)|G59|currentDensity|||1.66667 × 10⁻² m⁻³ × s⁻¹ × A
milliamperePerMillimetre|milliampere per millimetre|mA/mm|F76|linearElectricCurrentDensity lineicElectricCurrent magneticFieldStrength|||m⁻¹ × A
milliamperePerPoundForcePerSquareInch|milliampere per pound-force per square inch|mA/(lbf/in²)|F57|currentDensity|||1.45038 × 10⁻⁷ kg⁻¹ × m × s² × A
milliard|milliard||MLD||||10⁹
millibar|millibar|mbar|MBR|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|100.0|10² Pa
millibarCubicMetrePerSecond|millibar cubic metre per second|mbar·m³/s|F96|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10² kg × m² × s⁻³
millibarLitrePerSecond|millibar litre per second|mbar·l/s|F95|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10⁻¹ kg × m² × s⁻³
millibarPerBar|millibar per bar|mbar/bar|F04|pressureRatio|||10⁻³
millibarPerKelvin|millibar per kelvin|mbar/K|F84|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10² kg × m⁻¹ × s⁻² × K⁻¹
millicandela|millicandela|mcd|P34|luminousIntensity|candela|0.001|10⁻³ cd
millicoulomb|millicoulomb|mC|D86|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|0.001|10⁻³ C
millicoulombPerCubicMetre|millicoulomb per cubic metre|mC/m³|D88|chargeDensity volumeDensityOfCharge volumicCharge|coulombPerCubicMetre|0.001|10⁻³ C/m³
millicoulombPerKilogram|millicoulomb per kilogram|mC/kg|C8|exposure|coulombPerKilogram|0.001|10⁻³ C/kg
millicoulombPerSquareMetre|millicoulomb per square metre|mC/m²|D89|displacementElectricPolarization electricFluxDensity surfaceDensityOfCharge|coulombPerSquareMetre|0.001|10⁻³ C/m²
millicurie|millicurie|mCi|MCU|activity|becquerel|3.7E7|3.7 × 10⁷ Bq
milliequivalenceCausticPotashPerGramOfProduct|milliequivalence caustic potash per gram of product||KO
millifarad|millifarad|mF|C10|capacitance|farad|0.001|10⁻³ F
milligal|milligal|mGal|C11|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|1.0E-5|10⁻⁵ m/s²
milligram|milligram|mg|MGM|mass|kilogram|1.0E-6|10⁻⁶ kg
milligramPerBar|milligram per bar|mg/bar|F75|density massDensity volumicMass|||10⁻¹¹ m × s²
milligramPerCubicMetre|milligram per cubic metre|mg/m³|GP|density massDensity volumicMass|kilogramPerCubicMetre|1.0E-6|10⁻⁶ kg/m³
milligramPerCubicMetreBar|milligram per cubic metre bar|(mg/m³)/bar|L18|density massDensity volumicMass|kilogramPerCubicMetrePascal|1.0E-11|10⁻¹¹ (kg/m³)/Pa
milligramPerCubicMetreKelvin|milligram per cubic metre kelvin|(mg/m³)/K|L17|density massDensity volumicMass|||10⁻⁶ (kg/m³)/K
milligramPerDay|milligram per day|mg/d|F32|massFlowRate|||1.15741 × 10⁻¹¹ kg × s⁻¹
milligramPerDayBar|milligram per day bar|mg/(d·bar)|F70|massFlowRate|||1.15741 × 10⁻¹⁶ m × s
milligramPerDayKelvin|milligram per day kelvin|mg/(d·K)|F43|massFlowRate|||1.15741 × 10⁻¹¹ kg × s⁻¹ × K⁻¹
milligramPerGram|milligram per gram|mg/g|H64|density massDensity volumicMass|||10⁻³ 1
milligramPerHour|milligram per hour|mg/h|4M|massFlowRate|kilogramPerSecond|2.77778E-10|2.77778 × 10⁻¹⁰ kg/s
milligramPerHourBar|milligram per hour bar|mg/(h·bar)|F71|massFlowRate|||2.77778 × 10⁻¹⁵ m × s
milligramPerHourKelvin|milligram per hour kelvin|mg/(h·K)|F44|massFlowRate|||2.77778 × 10⁻¹⁰ kg × s⁻¹ × K⁻¹
milligramPerKelvin|milligram per kelvin|mg/K|F16|density massDensity volumicMass|||10⁻⁶ kg × K⁻¹
milligramPerKilogram|milligram per kilogram|mg/kg|NA|massRatio|||10⁻⁶ 1
milligramPerLitre|milligram per litre|mg/l|M1|density massDensity volumicMass|kilogramPerCubicMetre|0.001|10⁻³ kg/m³
milligramPerMetre|milligram per metre|mg/m|C12|linearDensity linearMass|kilogramPerMetre|1.0E-6|10⁻⁶ kg/m
milligramPerMinute|milligram per minute|mg/min|F33|massFlowRate|||1.66667 × 10⁻⁸ kg × s⁻¹
milligramPerMinuteBar|milligram per minute bar|mg/(min·bar)|F72|massFlowRate|||1.66667 × 10⁻¹³ m × s
milligramPerMinuteKelvin|milligram per minute kelvin|mg/(min·K)|F45|massFlowRate|||1.66667 × 10⁻⁸ kg × s⁻¹ × K⁻¹
milligramPerSecond|milligram per second|mg/s|F34|massFlowRate|||10⁻⁶ kg × s⁻¹
milligramPerSecondBar|milligram per second bar|mg/(s·bar)|F73|massFlowRate|||10⁻¹¹ m × s
milligramPerSecondKelvin|milligram per second kelvin|mg/(s·K)|F46|massFlowRate|||10⁻⁶ kg × s⁻¹ × K⁻¹
milligramPerSquareCentimetre|milligram per square centimetre|mg/cm²|H63|areicMass surfaceDensity|||10⁻² m⁻² × kg
milligramPerSquareMetre|milligram per square metre|mg/m²|GO|areicMass surfaceDensity|kilogramPerSquareMetre|1.0E-6|10⁻⁶ kg/m²
milligray|milligray|mGy|C13|massicEnergyImparted specificEnergyImparted|gray|0.001|10⁻³ Gy
milligrayPerHour|milligray per hour|mGy/h|P62|absorbedDoseRate|grayPerSecond|2.77778E-7|2.77778 × 10⁻⁷ Gy/s
milligrayPerMinute|milligray per minute|mGy/min|P58|absorbedDoseRate|grayPerSecond|1.66667E-5|1.66667 × 10⁻⁵ Gy/s
milligrayPerSecond|milligray per second|mGy/s|P54|absorbedDoseRate|grayPerSecond|0.001|10⁻³ Gy/s
millihenry|millihenry|mH|C14|mutualInductance permeance selfInductance|henry|0.001|10⁻³ H
millihenryPerKiloohm|millihenry per kiloohm|mH/kΩ|H05|mutualInductance permeance selfInductance|secondUnitOfTime|1.0E-6|10⁻⁶ s
millihenryPerOhm|millihenry per ohm|mH/Ω|H06|mutualInductance permeance selfInductance|secondUnitOfTime|0.001|10⁻³ s
millijoule|millijoule|mJ|C15|energy kineticEnergy potentialEnergy work|joule|0.001|10⁻³ J
millilitre|millilitre|ml|MLT|volume|cubicMetre|1.0E-6|10⁻⁶ m³
millilitrePerBar|millilitre per bar|ml/bar|G97|volume|||10⁻¹¹ kg⁻¹ × m⁴ × s²
millilitrePerCubicMetre|millilitre per cubic metre|ml/m³|H65|massicVolume specificVolume|||10⁻⁶ 1
millilitrePerDay|millilitre per day|ml/d|G54|volumeFlowRate|||1.15741 × 10⁻¹¹ m³ × s⁻¹
millilitrePerDayBar|millilitre per day bar|ml/(d·bar)|G90|volumeFlowRate|||1.15741 × 10⁻¹⁶ × kg⁻¹ × m⁴ × s
millilitrePerDayKelvin|millilitre per day kelvin|ml/(d·K)|G73|volumeFlowRate|||1.15741 × 10⁻¹¹ m³ × s⁻¹ × K⁻¹
millilitrePerHour|millilitre per hour|ml/h|G55|volumeFlowRate|||2.77778 × 10⁻¹⁰ m³ × s⁻¹
millilitrePerHourBar|millilitre per hour bar|ml/(h·bar)|G91|volumeFlowRate|||2.77778 × 10⁻¹⁵ × kg⁻¹ × m⁴ × s
millilitrePerHourKelvin|millilitre per hour kelvin|ml/(h·K)|G74|volumeFlowRate|||2.77778 × 10⁻¹⁰ m³ × s⁻¹ × K⁻¹
millilitrePerKelvin|millilitre per kelvin|ml/K|G30|volumePerTemperature|||10⁻⁶ m³ × K⁻¹
millilitrePerKilogram|millilitre per kilogram|ml/kg|KX|massicVolume specificVolume|cubicMetrePerKilogram|1.0E-6|10⁻⁶ m³/kg
millilitrePerLitre|millilitre per litre|ml/l|L19|volumeRatio|||10⁻³
millilitrePerMinute|millilitre per minute|ml/min|41|volumeFlowRate|cubicMetrePerSecond|1.66667E-8|1.66667 × 10⁻⁸ m³/s
millilitrePerMinuteBar|millilitre per minute bar|ml/(min·bar)|G92|volumeFlowRate|||1.66667 × 10⁻¹³ × kg⁻¹ × m⁴ × s
millilitrePerMinuteKelvin|millilitre per minute kelvin|ml/(min·K)|G75|volumeFlowRate|||1.66667 × 10⁻⁸ m³ × s⁻¹ × K⁻¹
millilitrePerSecond|millilitre per second|ml/s|40|volumeFlowRate|cubicMetrePerSecond|1.0E-6|10⁻⁶ m³/s
millilitrePerSecondBar|millilitre per second bar|ml/(s·bar)|G93|volumeFlowRate|||10⁻¹¹ kg⁻¹ × m⁴ × s
millilitrePerSecondKelvin|millilitre per second kelvin|ml/(s·K)|G76|volumeFlowRate|||10⁻⁶ m³ × s⁻¹ × K⁻¹
millilitrePerSquareCentimetreMinute|millilitre per square centimetre minute|(ml/min)/cm²|M22|groupVelocity phaseVelocity velocity|cubicMetrePerSecondSquareMetre|2.777778E-6|2.777778 × 10⁻⁶ (m³/s)/m²
millilitrePerSquareCentimetreSecond|millilitre per square centimetre second|ml/(cm²·s)|35|porosity|metrePerSecond|0.01|10⁻² m/s
millimetre|millimetre|mm|MMT|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|0.001|10⁻³ m
millimetrePerBar|millimetre per bar|mm/bar|G06|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|||10⁻⁸ kg⁻¹ × m² × s²
millimetrePerDegreeCelsiusMetre|millimetre per degree Celsius metre|mm/(°C·m)|E97|thermalDiffusivity|reciprocalKelvinOrKelvinToThePowerMinusOne|0.001|10⁻³ K⁻¹
millimetrePerHour|millimetre per hour|mm/h|H67|groupVelocity phaseVelocity velocity|||0.277777778 × 10⁻⁷ m × s⁻¹
millimetrePerKelvin|millimetre per kelvin|mm/K|F53|thermalDiffusivity|||10⁻³ m × K⁻¹
millimetrePerMinute|millimetre per minute|mm/min|H81|groupVelocity phaseVelocity velocity|||1.666666667 × 10⁻⁵ m × s⁻¹
millimetrePerSecond|millimetre per second|mm/s|C16|groupVelocity phaseVelocity velocity|metrePerSecond|0.001|10⁻³ m/s
millimetrePerSecondSquared|millimetre per second squared|mm/s²|M41|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|0.001|10⁻³ m/s²
millimetrePerYear|millimetre per year|mm/y|H66|groupVelocity phaseVelocity velocity|||3.15576 × 10⁴ m × s⁻¹
millimetreSquaredPerSecond|millimetre squared per second|mm²/s|C17|kinematicViscosity|squareMetrePerSecond|1.0E-6|10⁻⁶ m²/s
millimetreToTheFourthPower|millimetre to the fourth power|mm⁴|G77|secondAxialMomentOfArea secondMomentOfArea|metreToTheFourthPower|1.0E-12|10⁻¹² m⁴
millimole|millimole|mmol|C18|amountOfSubstance|mole|0.001|10⁻³ mol
millimolePerGram|millimole per gram|mmol/g|H68|ionicStrength|||mol × kg⁻¹
millimolePerKilogram|millimole per kilogram|mmol/kg|D87|ionicStrength|molePerKilogram|0.001|10⁻³ mol/kg
millimolePerLitre|millimole per litre|mmol/l|M33|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molePerCubicMetre|1.0|mol/m³
millinewton|millinewton|mN|C20|force weight|newton|0.001|10⁻³ N
millinewtonMetre|millinewton metre|mN·m|D83|momentOfACouple momentOfForce torque|newtonMetre|0.001|10⁻³ N × m
millinewtonPerMetre|millinewton per metre|mN/m|C22|surfaceTension|newtonPerMetre|0.001|10⁻³ N/m
milliohm|milliohm|mΩ|E45|complexImpedances impedance modulusOfImpedance reactance resistanceToAlternatingCurrent resistanceToDirectCurrent|ohm|0.001|10⁻³ Ω
milliohmMetre|milliohm metre|mΩ·m|C23|resistivity|ohmMetre|0.001|10⁻³ Ω × m
milliohmPerMetre|milliohm per metre|mΩ/m|F54|lineicResistance|ohmPerMetre|0.001|10⁻³ Ω/m
million|million||MIO||||10⁶
millionBtuItPerHour|million Btu(IT) per hour|BtuIT/h|E16||watt|293071.1|293071.1 W
millionBtuPer1000CubicFoot|million Btu per 1000 cubic foot|MBTU/kft³|M9
millionCubicMetre|million cubic metre|Mm³|HMQ
millionInternationalUnit|million international unit||MIU
millipascal|millipascal|mPa|74|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|0.001|10⁻³ Pa
millipascalPerMetre|millipascal per metre|mPa/m|P80|hardnessIndex|||10⁻³ kg/(m² × s²)
millipascalSecond|millipascal second|mPa·s|C24|viscosityDynamicViscosity|pascalSecond|0.001|10⁻³ Pa × s
millipascalSecondPerBar|millipascal second per bar|mPa·s/bar|L16|viscosityDynamicViscosity|secondUnitOfTime|1.0E-8|10⁻⁸ s
millipascalSecondPerKelvin|millipascal second per kelvin|mPa·s/K|L15|viscosityDynamicViscosity|||10⁻³ Pa × s/K
milliradian|milliradian|mrad|C25|anglePlane|radian|0.001|10⁻³ rad
milliroentgen|milliroentgen|mR|2Y|exposure|coulombPerKilogram|2.58E-7|2.58 × 10⁻⁷ C/kg
milliroentgenAequivalentMen|milliroentgen aequivalent men|mrem|L31|doseEquivalent|sievert|1.0E-5|10⁻⁵ Sv
millisecond|millisecond|ms|C26|time|secondUnitOfTime|0.001|10⁻³ s
millisiemens|millisiemens|mS|C27|admittance complexAdmittance conductanceForAlternatingCurrent conductanceForDirectCurrent modulusOfAdmittance|siemens|0.001|10⁻³ S
millisiemensPerCentimetre|millisiemens per centimetre|mS/cm|H61|conductivity|siemensPerMetre|0.1|10⁻¹ S/m
millisievert|millisievert|mSv|C28|doseEquivalent|sievert|0.001|10⁻³ Sv
millisievertPerHour|millisievert per hour|mSv/h|P71|equivalenceDoseOutput|sievertPerSecond|2.77777778E-8|0.277777778 × 10⁻⁷ Sv/s
millisievertPerMinute|millisievert per minute|mSv/min|P75|equivalenceDoseOutput|sievertPerSecond|1.666666667E-5|1.666666667 × 10⁻⁵ Sv/s
millisievertPerSecond|millisievert per second|mSv/s|P66|equivalenceDoseOutput|sievertPerSecond|0.001|10⁻³ Sv/s
millitesla|millitesla|mT|C29|magneticFluxDensity magneticInduction magneticPolarization|tesla|0.001|10⁻³ T
millivolt|millivolt|mV|2Z|electricPotential electromotiveForce potentialDifference tension voltage|voltDc|0.001|10⁻³ V
millivoltAmpere|millivolt - ampere|mV·A|M35|apparentPower|voltAmpere|0.001|10⁻³ V × A
millivoltPerKelvin|millivolt per kelvin|mV/K|D49|thompsonCoefficient|voltPerKelvin|0.001|10⁻³ V/K
millivoltPerMetre|millivolt per metre|mV/m|C30|electricFieldStrength|voltPerMetre|0.001|10⁻³ V/m
millivoltPerMinute|millivolt per minute|mV/min|H62|electricFieldStrength|||1.666666667 × 10⁻⁵ m² × kg × s⁻⁴ × A⁻¹
milliwatt|milliwatt|mW|C31|activePower power powerForDirectCurrent|watt|0.001|10⁻³ W
milliwattPerSquareMetre|milliwatt per square metre|mW/m²|C32|soundIntensity|wattPerSquareMetre|0.001|10⁻³ W/m²
milliweber|milliweber|mWb|C33|magneticFlux|weber|0.001|10⁻³ Wb
minuteUnitOfAngle|minute [unit of angle]|'|D61|anglePlane|radian|2.908882E-4|2.908882 × 10⁻⁴ rad
minuteUnitOfTime|minute [unit of time]|min|MIN|time|secondUnitOfTime|60.0|60 s
mmscfPerDay|MMSCF/day||5E
moduleWidth|module width|MW|H77
molPerCubicMetrePascal|mol per cubic metre pascal|(mol/m³)/Pa|P52|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|||m⁻² × kg⁻¹ × s² × mol
molPerKilogramPascal|mol per kilogram pascal|(mol/kg)/Pa|P51|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|||m × kg⁻² × s² × mol
mole|mole|mol|C34|amountOfSubstance|||mol
molePerCubicDecimetre|mole per cubic decimetre|mol/dm³|C35|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molePerCubicMetre|1000.0|10³ mol/m³
molePerCubicMetre|mole per cubic metre|mol/m³|C36|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|||mol/m³
molePerCubicMetreBar|mole per cubic metre bar|(mol/m³)/bar|L29|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molPerCubicMetrePascal|1.0E-5|10⁻⁵ (mol/m³)/Pa
molePerCubicMetreKelvin|mole per cubic metre kelvin|(mol/m³)/K|L28|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|||(mol/m³)/K
molePerCubicMetreToThePowerSumOfStoichiometricNumbers|mole per cubic metre to the power sum of stoichiometric numbers|(mol/m³)∑νB|P99
molePerHour|mole per hour|mol/h|L23|molarFlux|molePerSecond|2.77778E-4|2.77778 × 10⁻⁴ mol/s
molePerKilogram|mole per kilogram|mol/kg|C19|molalityOfSoluteB|||mol/kg
molePerKilogramBar|mole per kilogram bar|(mol/kg)/bar|L25|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molPerKilogramPascal|1.0E-5|10⁻⁵ (mol/kg)/Pa
molePerKilogramKelvin|mole per kilogram kelvin|(mol/kg)/K|L24|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|||(mol/kg)/K
molePerLitre|mole per litre|mol/l|C38|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molePerCubicMetre|1000.0|10³ mol/m³
molePerLitreBar|mole per litre bar|(mol/l)/bar|L27|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molPerCubicMetrePascal|0.01|10⁻² (mol/m³)/Pa
molePerLitreKelvin|mole per litre kelvin|(mol/l)/K|L26|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|molePerCubicMetreKelvin|1000.0|10³ (mol/m³)/K
molePerMinute|mole per minute|mol/min|L30|molarFlux|molePerSecond|0.0166667|1.66667 × 10⁻² mol/s
molePerSecond|mole per second|mol/s|E95|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|||s⁻¹ × mol
monetaryValue|monetary value||M4
month|month|mo|MON|time|secondUnitOfTime|2629800.0|2.629800 × 10⁶ s
mutuallyDefined|mutually defined||ZZ
nanoampere|nanoampere|nA|C39|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|ampere|1.0E-9|10⁻⁹ A
nanocoulomb|nanocoulomb|nC|C40|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|1.0E-9|10⁻⁹ C
nanofarad|nanofarad|nF|C41|capacitance|farad|1.0E-9|10⁻⁹ F
nanofaradPerMetre|nanofarad per metre|nF/m|C42|electricConstant permittivity permittivityOfVacuum|faradPerMetre|1.0E-9|10⁻⁹ F/m
nanogramPerKilogram|nanogram per kilogram|ng/kg|L32|massRatio|||10⁻¹²
nanograyPerHour|nanogray per hour|nGy/h|P64|absorbedDoseRate|grayPerSecond|2.77778E-13|2.77778 × 10⁻¹³ Gy/s
nanograyPerMinute|nanogray per minute|nGy/min|P60|absorbedDoseRate|grayPerSecond|1.66667E-11|1.66667 × 10⁻¹¹ Gy/s
nanograyPerSecond|nanogray per second|nGy/s|P56|absorbedDoseRate|grayPerSecond|1.0E-9|10⁻⁹ Gy/s
nanohenry|nanohenry|nH|C43|mutualInductance permeance selfInductance|henry|1.0E-9|10⁻⁹ H
nanohenryPerMetre|nanohenry per metre|nH/m|C44|magneticConstant permeability permeabilityOfVacuum|henryPerMetre|1.0E-9|10⁻⁹ H/m
nanometre|nanometre|nm|C45|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1.0E-9|10⁻⁹ m
nanoohm|nanoohm|nΩ|P22|complexImpedances impedance modulusOfImpedance reactance resistanceToAlternatingCurrent resistanceToDirectCurrent|ohm|1.0E-9|10⁻⁹ Ω
nanoohmMetre|nanoohm metre|nΩ·m|C46|resistivity|||10⁻⁹ Ω·× m
nanosecond|nanosecond|ns|C47|time|secondUnitOfTime|1.0E-9|10⁻⁹ s
nanosiemensPerCentimetre|nanosiemens per centimetre|nS/cm|G44|conductivity|siemensPerMetre|1.0E-7|10⁻⁷ S/m
nanosiemensPerMetre|nanosiemens per metre|nS/m|G45|conductivity|siemensPerMetre|1.0E-9|10⁻⁹ S/m
nanosievertPerHour|nanosievert per hour|nSv/h|P73|equivalenceDoseOutput|sievertPerSecond|2.77777778E-14|0.277777778 × 10⁻¹³ Sv/s
nanosievertPerMinute|nanosievert per minute|nSv/min|P77|equivalenceDoseOutput|sievertPerSecond|1.666666667E-11|1.666666667 × 10⁻¹¹ Sv/s
nanosievertPerSecond|nanosievert per second|nSv/s|P68|equivalenceDoseOutput|sievertPerSecond|1.0E-9|10⁻⁹ Sv/s
nanotesla|nanotesla|nT|C48|magneticFluxDensity magneticInduction magneticPolarization|tesla|1.0E-9|10⁻⁹ T
nanowatt|nanowatt|nW|C49|activePower powerForDirectCurrent|watt|1.0E-9|10⁻⁹ W
naturalUnitOfInformation|natural unit of information|nat|Q16||||nat
naturalUnitOfInformationPerSecond|natural unit of information per second|nat/s|Q19||||nat/s
nauticalMile|nautical mile|n mile|NMI|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1852.0|1852 m
neper|neper|Np|C50|levelOfAFieldQuantity levelOfAPowerQuantity logarithmicDecrement|||Np
neperPerSecond|neper per second|Np/s|C51|dampingCoefficient|||Np/s
netKilogram|net kilogram||58
netTon|net ton||NT
newton|newton|N|NEW|force weight|||(kg × m)/s²
newtonCentimetre|newton centimetre|N·cm|F88|momentOfACouple momentOfForce torque|||10⁻² kg × m² × s⁻²
newtonMetre|newton metre|N·m|NU|momentOfACouple momentOfForce torque|||N × m
newtonMetrePerAmpere|newton metre per ampere|N·m/A|F90|momentOfACouple momentOfForce torque|||kg × m² × s⁻² × A⁻¹
newtonMetrePerDegree|newton metre per degree|Nm/°|F89|momentOfACouple momentOfForce torque|||57.295788 kg × m² × s⁻² × rad⁻¹
newtonMetrePerKilogram|newton metre per kilogram|N·m/kg|G19|momentOfACouple momentOfForce torque|||m² × s⁻²
newtonMetrePerMetre|newton metre per metre|N·m/m²|Q27||||m × kg × s⁻²
newtonMetrePerRadian|newton metre per radian|N·m/rad|M93|momentOfACouple momentOfForce torque|||m² × kg × s⁻² × rad⁻¹
newtonMetrePerSquareMetre|newton metre per square metre|N·m/m²|M34|areaRelatedTorsionalMoment torsionalStiffness|||N × m/m²
newtonMetreSecond|newton metre second|N·m·s|C53|angularImpulse|||N × m × s
newtonMetreSquaredPerKilogramSquared|newton metre squared per kilogram squared|N·m²/kg²|C54|gravitationalConstant|||N × m²/kg²
newtonMetreWattToThePowerMinus0point5|newton metre watt to the power minus 0,5|N·m·W⁻⁰‧⁵|H41|momentOfACouple momentOfForce torque|||kg × m² × s⁻² × W⁻⁰‧⁵
newtonPerAmpere|newton per ampere|N/A|H40|momentOfACouple momentOfForce torque|||kg × m × s⁻² × A⁻¹
newtonPerCentimetre|newton per centimetre|N/cm|M23|surfaceTension|newtonPerMetre|100.0|10² N/m
newtonPerMetre|newton per metre|N/m|4P|surfaceTension|||N/m
newtonPerMillimetre|newton per millimetre|N/mm|F47|momentOfACouple momentOfForce torque|||10³ kg × s⁻²
newtonPerSquareCentimetre|newton per square centimetre|N/cm²|E01|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|10000.0|10⁴ Pa
newtonPerSquareMetre|newton per square metre|N/m²|C55|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1.0|Pa
newtonPerSquareMillimetre|newton per square millimetre|N/mm²|C56|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1000000.0|10⁶ Pa
newtonSecond|newton second|N·s|C57|impulse|||N × s
newtonSecondPerMetre|newton second per metre|N·s/m|C58|mechanicalImpedance|||N × s/m
newtonSecondPerSquareMetre|newton second per square metre|(N/m²)·s|N36|viscosityDynamicViscosity|pascalSecond|1.0|Pa × s
newtonSquareMetrePerAmpere|newton square metre per ampere|N·m²/A|P49|magneticDipoleMoment|||m³ × kg × s⁻² × A⁻¹
nil|nil|()|NIL
numberOfArticles|number of articles||NAR
numberOfCells|number of cells||NCL
numberOfInternationalUnits|number of international units||NIU
numberOfJewels|number of jewels||JWL
numberOfPacks|number of packs||NMP
numberOfParts|number of parts||NPT
numberOfWords|number of words||D68
octave|octave||C59|frequencyInterval
octet|octet|o|Q12||bit|8.0|8 bit
octetPerSecond|octet per second|o/s|Q13||bitPerSecond|8.0|8 bit/s
ohm|ohm|Ω|OHM|complexImpedances impedance modulusOfImpedance reactance resistanceToAlternatingCurrent resistanceToDirectCurrent|||Ω
ohmCentimetre|ohm centimetre|Ω·cm|C60|resistivity|ohmMetre|0.01|10⁻² Ω × m
ohmCircularMilPerFoot|ohm circular-mil per foot|Ω·cmil/ft|P23|resistivity|ohmMetre|1.662426E-9|1.662426 × 10⁻⁹ Ω × m
ohmKilometre|ohm kilometre|Ω·km|M24|resistivity|ohmMetre|1000.0|10³ Ω × m
ohmMetre|ohm metre|Ω·m|C61|residualResistivity resistivity|||Ω × m
ohmPerKilometre|ohm per kilometre|Ω/km|F56|lineicResistance|ohmPerMetre|0.001|10⁻³ Ω/m
ohmPerMetre|ohm per metre|Ω/m|H26|lineicResistance|||Ω/m
ohmPerMileStatuteMile|ohm per mile (statute mile)|Ω/mi|F55|lineicResistance|ohmPerMetre|6.21371E-4|6.21371 × 10⁻⁴  Ω/m
one|one|1|C62|absoluteActivity absorbance absorptionFactor activityCoefficientOfBInALiquidAsASolidMixture activityCoefficientOfSoluteBEspeciallyInADiluteSolution activityOfSolventA alfvenNumber atomicNumber averageLogarithmicEnergyDecrement bindingFraction canonicalPartitionFunction chargeNumberOfIon cieColorimetricFunctions coefficientOfFriction coordinatesTrichromatic couplingCoefficient cowlingNumber currentFractionOfIonB debyeWalleFactor degreeOfDissociation directionalSpectralEmissivity dissipance dissipationFactor effectiveMultiplicationFactor electricSusceptibility emissivity emissivityAtASpecifiedWavelength eulerNumber fastFissionFactor fineStructureConstant fourierNumber fourierNumberForMassTransfer frictionFactor froudeNumber gFactorOfAtomOrElectron gFactorOfNucleus grandCanonicalPartitionFunction grandPartitionFunction grashofNumber grashofNumberForMassTransfer grueneisenParameter hartmannNumber hyperfineStructureQuantumNumber infiniteMediumMultiplicationFactor internalConversionFactor isentropicExponent knudsenNumber landauGinzburgNumber leakageCoefficient lethargy lewisNumber linearStrain longRangeOrderParameter luminousEfficiency luminousEfficiencyAtASpecifiedWavelength machNumber madelungConstant magneticQuantumNumber magneticReynoldsNumber magneticSusceptibility massNumber microcanonicalPartitionFunction mobilityRatio moleFractionOfB moleRatioOfSoluteB molecularPartitionFunction multiplicationFactor neutronNumber neutronYieldPerAbsorption neutronYieldPerFission nonLeakageProbability nuclearSpinQuantumNumber nucleonNumber numberOfMoleculesOrOtherElementaryEntities numberOfPairsOfPoles numberOfPhases numberOfTurnsInAWinding nusseltNumber nusseltNumberForMassTransfer opticalDensity orbitalAngularMomentumQuantumNumber orderOfReflexion osmoticCoefficientOfTheSolventAEspeciallyInADiluteSolution packingFraction partitionFunctionOfAMolecule pecletNumber pecletNumberForMassTransfer poissonNumber poissonRatio prandtlNumber principleQuantumNumber protonNumber ratioOfTheMassicHeatCapacity ratioOfTheSpecificHeatCapacities rayleighNumber reactivity reflectance reflectionFactor refractiveIndex relativeActivityOfSolventAEspeciallyInADiluteSolution relativeAtomicMass relativeDensity relativeElongation relativeMassDefect relativeMassDensity relativeMassExcess relativeMolecularMass relativePermeability relativePermittivity resonanceEscapeProbability restMassOfElectron restMassOfNeutron restMassOfProton reynoldsNumber schmidtNumber shearStrain shortRangeOrderParameter spectralAbsorptance spectralAbsorptionFactor spectralEmissivity spectralLuminousEfficiency spectralRadianceFactor spectralReflectance spectralReflectionfactor spectralTransmissionFactor spectralTransmittance spinAngularMomentumQuantumNumber standardAbsoluteActivityOfBInAGaseousMixture standardAbsoluteActivityOfBInALiquidOrASolidMixture standardAbsoluteActivityOfSoluteBEspeciallyInADiluteSolution standardAbsoluteActivityOfSolventAEspeciallyInADiluteSolution standardEquilibriumConstant stantonNumber stantonNumberForMassTransfer statisticalWeight stoichiometricNumberOfB strouhalNumber thermalDiffusionFactor thermalDiffusionRatio thermalUtilizationFactor totalAngularMomentumQuantumNumber transmissionFactor transmittance transportNumberOfIonB volumeOrBulkStrain weberNumber|||1
onePerOne|one per one|1/1|Q26||||1/1
ounceAvoirdupois|ounce (avoirdupois)|oz|ONZ|mass|kilogram|0.02834952|2.834952 × 10⁻² kg
ounceAvoirdupoisForce|ounce (avoirdupois)-force|ozf|L40|force weight|newton|0.2780139|0.2780139 N
ounceAvoirdupoisForceInch|ounce (avoirdupois)-force inch|ozf·in|L41|momentOfACouple momentOfForce torque|newtonMetre|0.007061552|7.061552 × 10⁻³ N × m
ounceAvoirdupoisPerCubicInch|ounce (avoirdupois) per cubic inch|oz/in³|L39|density massDensity volumicMass|kilogramPerCubicMetre|1729.994|1.729994 × 10³ kg/m³
ounceAvoirdupoisPerCubicYard|ounce (avoirdupois) per cubic yard|oz/yd³|G32|density massDensity volumicMass|||3.70798 × 10⁻² kg × m⁻³
ounceAvoirdupoisPerDay|ounce (avoirdupois) per day|oz/d|L33|massFlowRate|kilogramPerSecond|3.281194E-7|3.281194 × 10⁻⁷kg/s
ounceAvoirdupoisPerGallonUk|ounce (avoirdupois) per gallon (UK)|oz/gal (UK)|L37|density massDensity volumicMass|kilogramPerCubicMetre|6.236023|6.236023 kg/m³
ounceAvoirdupoisPerGallonUs|ounce (avoirdupois) per gallon (US)|oz/gal (US)|L38|density massDensity volumicMass|kilogramPerCubicMetre|7.489152|7.489152 kg/m³
ounceAvoirdupoisPerHour|ounce (avoirdupois) per hour|oz/h|L34|massFlowRate|kilogramPerSecond|7.874867E-6|7.874867 × 10⁻⁶ kg/s
ounceAvoirdupoisPerMinute|ounce (avoirdupois) per minute|oz/min|L35|massFlowRate|kilogramPerSecond|4.72492E-4|4.72492 × 10⁻⁴ kg/s
ounceAvoirdupoisPerSecond|ounce (avoirdupois) per second|oz/s|L36|massFlowRate|kilogramPerSecond|0.02834952|2.834952 × 10⁻² kg/s
ounceAvoirdupoisPerSquareInch|ounce (avoirdupois) per square inch|oz/in²|N22|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|kilogramPerSquareMetre|4.3941851|4.394185 × 10 kg/m²
ounceFoot|ounce foot|oz·ft|4R|momentOfACouple momentOfForce torque|kilogramMetre|0.008640934|8.640934 × 10⁻³ kg × m
ounceInch|ounce inch|oz·in|4Q|momentOfACouple momentOfForce torque|kilogramMetre|7.200778E-4|7.200778 × 10⁻⁴ kg × m
ouncePerSquareFoot|ounce per square foot|oz/ft²|37|areicMass surfaceDensity|kilogramPerSquareMetre|0.3051517|0.3051517 kg/m²
ouncePerSquareFootPer0point01inch|ounce per square foot per 0,01inch|oz/(ft²/cin)|38
ouncePerSquareYard|ounce per square yard|oz/yd²|ON|areicMass surfaceDensity|kilogramPerSquareMetre|0.03390575|3.390575 × 10⁻² kg/m²
ounceUkFluidPerDay|ounce (UK fluid) per day|fl oz (UK)/d|J95|volumeFlowRate|cubicMetrePerSecond|3.288549E-10|3.288549 × 10⁻¹⁰ m³/s
ounceUkFluidPerHour|ounce (UK fluid) per hour|fl oz (UK)/h|J96|volumeFlowRate|cubicMetrePerSecond|7.892517E-9|7.892517 × 10⁻⁹ m³/s
ounceUkFluidPerMinute|ounce (UK fluid) per minute|fl oz (UK)/min|J97|volumeFlowRate|cubicMetrePerSecond|4.73551E-7|4.73551 × 10⁻⁷ m³/s
ounceUkFluidPerSecond|ounce (UK fluid) per second|fl oz (UK)/s|J98|volumeFlowRate|cubicMetrePerSecond|2.841306E-5|2.841306 × 10⁻⁵ m³/s
ounceUsFluidPerDay|ounce (US fluid) per day|fl oz (US)/d|J99|volumeFlowRate|cubicMetrePerSecond|3.422862E-10|3.422862 × 10⁻¹⁰ m³/s
ounceUsFluidPerHour|ounce (US fluid) per hour|fl oz (US)/h|K10|volumeFlowRate|cubicMetrePerSecond|8.214869E-9|8.214869 × 10⁻⁹ m³/s
ounceUsFluidPerMinute|ounce (US fluid) per minute|fl oz (US)/min|K11|volumeFlowRate|cubicMetrePerSecond|4.928922E-7|4.928922 × 10⁻⁷ m³/s
ounceUsFluidPerSecond|ounce (US fluid) per second|fl oz (US)/s|K12|volumeFlowRate|cubicMetrePerSecond|2.957353E-5|2.957353 × 10⁻⁵ m³/s
outfit|outfit||11
overtimeHour|overtime hour||OT
ozoneDepletionEquivalent|ozone depletion equivalent||ODE
pad|pad||PD
page|page||ZP
pageFacsimile|page - facsimile||QA
pageHardcopy|page - hardcopy||QB
pagePerInch|page per inch|ppi|PQ
pair|pair||PR||||2
panel|panel||OA
parsec|parsec|pc|C63|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|3.085678E16|3.085678 × 10¹⁶ m
partPerBillionUs|part per billion (US)|ppb|61||||1 × 10⁻⁹
partPerHundredThousand|part per hundred thousand|ppht|E40||||1 × 10⁻⁵
partPerMillion|part per million|ppm|59||||1 × 10⁻⁶
partPerQuadrillionUs|Part per quadrillion (US)|ppq|||||1 × 10¯¹⁵
partPerThousand|part per thousand|‰|NX||||1 × 10⁻³
partPerTrillionUs|part per trillion (US)|ppt|||||1 × 10¯¹²
pascal|pascal|Pa|PAL|bulkModulus fugacityOfBInAGaseousMixture instantaneousSoundPressure modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress osmoticPressure partialPressureOfBInAGaseousMixture pressure shearModulus shearStress staticPressure|||Pa
pascalCubicMetrePerSecond|pascal cubic metre per second|Pa·m³/s|G01|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||kg × m² × s⁻³
pascalLitrePerSecond|pascal litre per second|Pa·l/s|F99|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||10⁻³ kg × m² × s⁻³
pascalPerBar|pascal per bar|Pa/bar|F07|pressureRatio|||10⁻⁵
pascalPerKelvin|pascal per kelvin|Pa/K|C64|pressureCoefficient|||Pa/K
pascalPerMetre|pascal per metre|Pa/m|H42|hardnessIndex|||m⁻² kg × s⁻²
pascalSecond|pascal second|Pa·s|C65|viscosityDynamicViscosity|||Pa × s
pascalSecondPerBar|pascal second per bar|Pa·s/bar|H07|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|secondUnitOfTime|1.0E-5|10⁻⁵ s
pascalSecondPerCubicMetre|pascal second per cubic metre|Pa·s/m³|C66|acousticImpedance|||Pa × s/m³
pascalSecondPerKelvin|pascal second per kelvin|Pa.s/K|F77|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|||kg × m⁻¹ × s⁻¹ × K⁻¹
pascalSecondPerLitre|pascal second per litre|Pa·s/l|M32|acousticImpedance|pascalSecondPerCubicMetre|1000.0|10³ Pa × s/m³
pascalSecondPerMetre|pascal second per metre|Pa· s/m|C67|characteristicImpedanceOfAMedium|||Pa × s/m
pascalSquareMetrePerKilogram|pascal square metre per kilogram|Pa/(kg/m²)|P79|burstIndex|metrePerSecondSquared|1.0|m/s²
pascalSquaredSecond|pascal squared second|Pa²·s|P42|soundExposure|||m⁻² × kg² × s⁻³
pascalToThePowerSumOfStoichiometricNumbers|pascal to the power sum of stoichiometric numbers|PaΣνB|P98
pebibitPerCubicMetre|pebibit per cubic metre|Pibit/m³|E82
pebibitPerMetre|pebibit per metre|Pibit/m|E80
pebibitPerSquareMetre|pebibit per square metre|Pibit/m²|E81
pebibyte|Pebibyte|PiB|E60|informationEntropy|byte|1125899906842624.0|2⁵⁰ B
peck|peck|pk (US)|G23|volume|cubicMetre|0.008809768|8.809768 × 10⁻³ m³
peckUk|peck (UK)|pk (UK)|L43|volume|cubicMetre|0.009092181|9.092181 × 10⁻³ m³
peckUkPerDay|peck (UK) per day|pk (UK)/d|L44|volumeFlowRate|cubicMetrePerSecond|1.052336E-7|1.052336 × 10⁻⁷ m³/s
peckUkPerHour|peck (UK) per hour|pk (UK)/h|L45|volumeFlowRate|cubicMetrePerSecond|2.525606E-6|2.525606 × 10⁻⁶ m³/s
peckUkPerMinute|peck (UK) per minute|pk (UK)/min|L46|volumeFlowRate|cubicMetrePerSecond|1.5153635E-4|1.5153635 × 10⁻⁴ m³/s
peckUkPerSecond|peck (UK) per second|pk (UK)/s|L47|volumeFlowRate|cubicMetrePerSecond|0.009092181|9.092181 × 10⁻³ m³/s
peckUsDryPerDay|peck (US dry) per day|pk (US dry)/d|L48|volumeFlowRate|cubicMetrePerSecond|1.019649E-7|1.019649 × 10⁻⁷ m³/s
peckUsDryPerHour|peck (US dry) per hour|pk (US dry)/h|L49|volumeFlowRate|cubicMetrePerSecond|2.447158E-6|2.447158 × 10⁻⁶ m³/s
peckUsDryPerMinute|peck (US dry) per minute|pk (US dry)/min|L50|volumeFlowRate|cubicMetrePerSecond|1.468295E-4|1.468295 × 10⁻⁴ m³/s
peckUsDryPerSecond|peck (US dry) per second|pk (US dry)/s|L51|volumeFlowRate|cubicMetrePerSecond|0.008809768|8.809768 × 10⁻³ m³/s
penCalorie|pen calorie||N1
penGramProtein|pen gram (protein)||D23
pennyweight|pennyweight||DWT||gram|1.555174|1.555174 g
perMillePerPsi|per mille per psi|‰/psi|J12||reciprocalPascalOrPascalToThePowerMinusOne|1.450377E-7|1.450377 × 10⁻⁷ Pa⁻¹
percent|percent|%|P1|dimensionless|||1 × 10⁻²
percentPerBar|percent per bar|%/bar|H96||reciprocalPascalOrPascalToThePowerMinusOne|1.0E-7|10⁻⁷ Pa⁻¹
percentPerDecakelvin|percent per decakelvin|%/daK|H73||reciprocalKelvinOrKelvinToThePowerMinusOne|0.001|10⁻³ K⁻¹
percentPerDegree|percent per degree|%/°|H90||||0.5729578 rad⁻¹
percentPerDegreeCelsius|percent per degree Celsius|%/°C|M25||||10⁻² °C⁻¹
percentPerHectobar|percent per hectobar|%/hbar|H72
percentPerHundred|percent per hundred|%/100|H93||||10⁻⁴
percentPerInch|percent per inch|%/in|H98||reciprocalMetre|0.3937008|0.3937008 m⁻¹
percentPerKelvin|percent per kelvin|%/K|H25||reciprocalKelvinOrKelvinToThePowerMinusOne|0.01|10⁻² K⁻¹
percentPerMetre|percent per metre|%/m|H99||reciprocalMetre|0.01|10⁻² m⁻¹
percentPerMillimetre|percent per millimetre|%/mm|J10||reciprocalMetre|10.0|10 m⁻¹
percentPerMonth|percent per month|%/mo|H71
percentPerOhm|percent per ohm|%/Ω|H89||||10⁻² Ω⁻¹
percentPerOneHundredThousand|percent per one hundred thousand|%/100000|H92||||10⁻⁷
percentPerTenThousand|percent per ten thousand|%/10000|H91||||10⁻⁶
percentPerThousand|percent per thousand|%/1000|H94||||10⁻⁵
percentPerVolt|percent per volt|%/V|H95||||10⁻² V⁻¹
percentVolume|percent volume||VP
percentWeight|percent weight||60||||1 × 10⁻²
perm0Degreesc|perm (0 °C)|perm (0 °C)|P91||kilogramPerSquareMetrePascalSecond|5.72135E-11|5.72135 × 10⁻¹¹ kg/(m² × Pa × s)
perm23Degreesc|perm (23 °C)|perm (23 °C)|P92||kilogramPerSquareMetrePascalSecond|5.74525E-11|5.74525 × 10⁻¹¹ kg/(m² × Pa × s)
person|person||IE
petabit|petabit|Pbit|E78
petabitPerSecond|petabit per second|Pbit/s|E79
petabyte|petabyte|Pbyte|E36|informationEntropy|byte|1.0E15|10¹⁵ B
petajoule|petajoule|PJ|C68|energy kineticEnergy potentialEnergy work|joule|1.0E15|10¹⁵ J
pferdestaerke|Pferdestaerke|PS|N12|power|watt|735.4988|7.354988 × 10² W
pfund|pfund|pfd|M86|mass|kilogram|0.5|0.5 kg
phon|phon||C69|loudnessLevel
phot|phot|ph|P26|illuminance|||10⁴ cd × sr / m²
pica|pica||R1||metre|0.004217518|4.217518 × 10⁻³ m
picoampere|picoampere|pA|C70|currentLinkage electricCurrent magneticPotentialDifference magnetomotiveForce|ampere|1.0E-12|10⁻¹² A
picocoulomb|picocoulomb|pC|C71|electricCharge electricFluxFluxOfDisplacement quantityOfElectricity|coulomb|1.0E-12|10⁻¹² C
picofarad|picofarad|pF|4T|capacitance|farad|1.0E-12|10⁻¹² F
picofaradPerMetre|picofarad per metre|pF/m|C72|electricConstant permittivity permittivityOfVacuum|faradPerMetre|1.0E-12|10⁻¹² F/m
picohenry|picohenry|pH|C73|mutualInductance permeance selfInductance|henry|1.0E-12|10⁻¹² H
picometre|picometre|pm|C52|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|1.0E-12|10⁻¹² m
picopascalPerKilometre|picopascal per kilometre|pPa/km|H69|hardnessIndex|||10⁻¹⁵ m⁻² × kg × s⁻²
picosecond|picosecond|ps|H70|time|secondUnitOfTime|1.0E-12|10⁻¹² s
picosiemens|picosiemens|pS|N92|admittance complexAdmittance conductanceForAlternatingCurrent conductanceForDirectCurrent modulusOfAdmittance|siemens|1.0E-12|10⁻¹² S
picosiemensPerMetre|picosiemens per metre|pS/m|L42|conductivity|siemensPerMetre|1.0E-12|10⁻¹² S/m
picovolt|picovolt|pV|N99|electricPotential electromotiveForce potentialDifference tension voltage|voltDc|1.0E-12|10⁻¹² V
picowatt|picowatt|pW|C75|activePower powerForDirectCurrent|watt|1.0E-12|10⁻¹² W
picowattPerSquareMetre|picowatt per square metre|pW/m²|C76|soundIntensity|wattPerSquareMetre|1.0E-12|10⁻¹² W/m²
piece|piece||H87
ping|ping||E19||squareMetre|3.305|3.305 m²
pintUk|pint (UK)|pt (UK)|PTI|volume|cubicMetre|5.68261E-4|5. 68261 × 10⁻⁴ m³
pintUkPerDay|pint (UK) per day|pt (UK)/d|L53|volumeFlowRate|cubicMetrePerSecond|6.577098E-9|6.577098 × 10⁻⁹ m³/s
pintUkPerHour|pint (UK) per hour|pt (UK)/h|L54|volumeFlowRate|cubicMetrePerSecond|1.578504E-7|1.578504 × 10⁻⁷ m³/s
pintUkPerMinute|pint (UK) per minute|pt (UK)/min|L55|volumeFlowRate|cubicMetrePerSecond|9.471022E-6|9.471022 × 10⁻⁶ m³/s
pintUkPerSecond|pint (UK) per second|pt (UK)/s|L56|volumeFlowRate|cubicMetrePerSecond|5.682613E-4|5.682613 × 10⁻⁴ m³/s
pintUsLiquidPerDay|pint (US liquid) per day|pt (US liq.)/d|L57|volumeFlowRate|cubicMetrePerSecond|5.47658E-9|5.476580 × 10⁻⁹ m³/s
pintUsLiquidPerHour|pint (US liquid) per hour|pt (US liq.)/h|L58|volumeFlowRate|cubicMetrePerSecond|1.314379E-7|1.314379 × 10⁻⁷ m³/s
pintUsLiquidPerMinute|pint (US liquid) per minute|pt (US liq.)/min|L59|volumeFlowRate|cubicMetrePerSecond|7.886275E-6|7.886275 × 10⁻⁶ m³/s
pintUsLiquidPerSecond|pint (US liquid) per second|pt (US liq.)/s|L60|volumeFlowRate|cubicMetrePerSecond|4.731765E-4|4.731765 × 10⁻⁴ m³/s
pipelineJoint|pipeline joint||JNT
pitch|pitch||PI
pixel|pixel||E37
poise|poise|P|89|viscosityDynamicViscosity|pascalSecond|0.1|0.1 Pa × s
poisePerBar|poise per bar|P/bar|F06|viscosityDynamicViscosity|secondUnitOfTime|1.0E-6|10⁻⁶ s
poisePerKelvin|poise per kelvin|P/K|F86|viscosityDynamicViscosity|||10⁻¹ kg × m⁻¹ × s⁻¹ × K⁻¹
poisePerPascal|poise per pascal|P/Pa|N35|viscosityDynamicViscosity|secondUnitOfTime|0.1|0.1 s
pond|pond|p|M78|force weight|newton|0.00980665|9.80665 × 10⁻³ N
pound|pound|lb|LBR|mass|kilogram|0.45359237|0.45359237 kg
poundAvoirdupoisPerCubicFootDegreeFahrenheit|pound (avoirdupois) per cubic foot degree Fahrenheit|(lb/ft³)/°F|K69|density massDensity volumicMass|||28.83323 (kg/m³)/K
poundAvoirdupoisPerCubicFootPsi|pound (avoirdupois) per cubic foot psi|(lb/ft³)/psi|K70|density massDensity volumicMass|||2.323282 × 10⁻³
poundAvoirdupoisPerCubicInchDegreeFahrenheit|pound (avoirdupois) per cubic inch degree Fahrenheit|(lb/in³)/°F|K75|density massDensity volumicMass|||4.982384 × 10⁴ (kg/m³)/K
poundAvoirdupoisPerCubicInchPsi|pound (avoirdupois) per cubic inch psi|(lb/in³)/psi|K76|density massDensity volumicMass|kilogramPerCubicMetrePascal|4.014632|4.014632 (kg/m³)/Pa
poundAvoirdupoisPerDay|pound (avoirdupois) per day|lb/d|K66|massFlowRate|kilogramPerSecond|5.249912E-6|5.249912 × 10⁻⁶ kg/s
poundAvoirdupoisPerDegreeFahrenheit|pound (avoirdupois) per degree Fahrenheit|lb/°F|K64|mass|kilogramPerKelvin|0.8164663|0.8164663 kg/K
poundAvoirdupoisPerGallonUk|pound (avoirdupois) per gallon (UK)|lb/gal (UK)|K71|density massDensity volumicMass|kilogramPerCubicMetre|99.77637|99.77637 kg/m³
poundAvoirdupoisPerHourDegreeFahrenheit|pound (avoirdupois) per hour degree Fahrenheit|(lb/h)/°F|K73|massFlowRate|||2.267962 × 10⁻⁴ (kg/s)/K
poundAvoirdupoisPerHourPsi|pound (avoirdupois) per hour psi|(lb/h)/psi|K74|massFlowRate|kilogramPerSecondPascal|1.827445E-8|1.827445 × 10⁻⁸ (kg/s)/Pa
poundAvoirdupoisPerMinute|pound (avoirdupois) per minute|lb/min|K78|massFlowRate|kilogramPerSecond|0.007559873|7.559873 × 10⁻³ kg/s
poundAvoirdupoisPerMinuteDegreeFahrenheit|pound (avoirdupois) per minute degree Fahrenheit|lb/(min·°F)|K79|massFlowRate|||1.360777 × 10⁻² (kg/s)/K
poundAvoirdupoisPerMinutePsi|pound (avoirdupois) per minute psi|(lb/min)/psi|K80|massFlowRate|kilogramPerSecondPascal|1.096467E-6|1.096467 × 10⁻⁶ (kg/s)/Pa
poundAvoirdupoisPerPsi|pound (avoirdupois) per psi|lb/psi|K77|density massDensity volumicMass|kilogramPerPascal|6.578802E-5|6.578802 × 10⁻⁵ kg/Pa
poundAvoirdupoisPerSecond|pound (avoirdupois) per second|lb/s|K81|massFlowRate|kilogramPerSecond|0.4535924|0.4535924 kg/s
poundAvoirdupoisPerSecondDegreeFahrenheit|pound (avoirdupois) per second degree Fahrenheit|(lb/s)/°F|K82|massFlowRate|||0.8164663 (kg/s)/K
poundAvoirdupoisPerSecondPsi|pound (avoirdupois) per second psi|(lb/s)/psi|K83|massFlowRate|kilogramPerSecondPascal|6.578802E-5|6.578802 × 10⁻⁵ (kg/s)/Pa
poundAvoirdupoisSquareFoot|pound (avoirdupois) square foot|lb·ft²|K65|momentOfInertiaDynamicMomentOfInertia|kilogramMetreSquared|0.04214011|4.214011 × 10⁻² kg × m²
poundFootPerSecond|pound foot per second|lb·(ft/s)|N10|momentum|kilogramMetrePerSecond|0.138255|1.382550 × 10⁻¹ kg × m/s
poundForce|pound-force|lbf|C78|force weight|newton|4.448222|4.448222 N
poundForceFoot|pound-force foot|lbf·ft|M92|momentOfACouple momentOfForce torque|newtonMetre|1.355818|1.355818 N × m
poundForceFootPerAmpere|pound-force foot per ampere|lbf·ft/A|F22|momentOfACouple momentOfForce torque|||1.35582 kg × m² × s⁻² × A⁻¹
poundForceFootPerInch|pound-force foot per inch|lbf·ft/in|P89||||53.37866 m × kg / s²
poundForceFootPerPound|pound-force foot per pound|lbf·ft/lb|G20|momentOfACouple momentOfForce torque workPerUnitWeight|||2.98907 m² × s⁻²
poundForceInch|pound-force inch|lbf·in|F21|momentOfACouple momentOfForce torque|||1.12985 × 10⁻¹ kg × m² × s⁻²
poundForceInchPerInch|pound-force inch per inch|lbf·in/in|P90||||4.448222 m × kg / s²
poundForcePerFoot|pound-force per foot|lbf/ft|F17|forceDividedByLength|||1.45939 × 10¹ kg × s⁻²
poundForcePerInch|pound-force per inch|lbf/in|F48|forceDividedByLength|||1.75127 × 10² kg × s⁻²
poundForcePerSquareFoot|pound-force per square foot|lbf/ft²|K85|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|47.88026|47.88026 Pa
poundForcePerSquareInch|pound-force per square inch|lbf/in²|PS|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|6894.757|6.894757 × 10³ Pa
poundForcePerSquareInchDegreeFahrenheit|pound-force per square inch degree Fahrenheit|psi/°F|K86|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascalPerKelvin|12410.56|1.241056 × 10⁴ Pa/K
poundForcePerYard|pound-force per yard|lbf/yd|N33|surfaceTension|newtonPerMetre|4.864635|4.864635 N/m
poundForceSecondPerSquareFoot|pound-force second per square foot|lbf·s/ft²|K91|viscosityDynamicViscosity|pascalSecond|47.88026|47.88026 Pa × s
poundForceSecondPerSquareInch|pound-force second per square inch|lbf·s/in²|K92|viscosityDynamicViscosity|pascalSecond|6894.757|6.894757 × 10³ Pa × s
poundInchPerSecond|pound inch per second|lb·(in/s)|N11|momentum|kilogramMetrePerSecond|0.01152125|1.152125 × 10⁻² kg × m/s
poundInchSquared|pound inch squared|lb·in²|F20|momentOfInertiaDynamicMomentOfInertia|kilogramMetreSquared|2.926397E-4|2.926397 × 10⁻⁴ kg × m²
poundMole|pound mole|lbmol|P44|amountOfSubstance|mole|453.5924|453.5924 mol
poundMolePerMinute|pound mole per minute|lbmol/h|P46|catalyticActivity|molePerSecond|7.559873|7.559873 mol/s
poundMolePerPound|pound mole per pound|lbmol/lb|P48|ionicStrength|molePerKilogram|1000.0|10³ mol/kg
poundMolePerSecond|pound mole per second|lbmol/s|P45|catalyticActivity|molePerSecond|453.5924|4.535924 × 10² mol/s
poundPerCubicFoot|pound per cubic foot|lb/ft³|87|density massDensity volumicMass|kilogramPerCubicMetre|16.01846|1.601846 × 10¹ kg/m³
poundPerCubicInch|pound per cubic inch|lb/in³|LA|density massDensity volumicMass|kilogramPerCubicMetre|27679.9|2.767990 × 10⁴ kg/m³
poundPerCubicYard|pound per cubic yard|lb/yd³|K84|density massDensity volumicMass|kilogramPerCubicMetre|0.5932764|0.5932764 kg/m³
poundPerFoot|pound per foot|lb/ft|P2|linearDensity linearMass|kilogramPerMetre|1.488164|1.488164 kg/m
poundPerFootDay|pound per foot day|lb/(ft·d)|N44|viscosityDynamicViscosity|pascalSecond|1.722412E-5|1.722412 × 10⁻⁵ Pa × s
poundPerFootHour|pound per foot hour|lb/(ft·h)|K67|viscosityDynamicViscosity|pascalSecond|4.133789E-4|4.133789 × 10⁻⁴ Pa × s
poundPerFootMinute|pound per foot minute|lb/(ft·min)|N43|viscosityDynamicViscosity|pascalSecond|0.02480273|2.480273 × 10⁻² Pa × s
poundPerFootSecond|pound per foot second|lb/(ft·s)|K68|viscosityDynamicViscosity|pascalSecond|1.488164|1.488164 Pa × s
poundPerGallonUs|pound per gallon (US)|lb/gal (US)|GE|density massDensity volumicMass|kilogramPerCubicMetre|119.8264|1.198264 × 10² kg/m³
poundPerHour|pound per hour|lb/h|4U|massFlowRate|kilogramPerSecond|1.259979E-4|1.259979 × 10⁻⁴ kg/s
poundPerInchOfLengthUnit|pound per inch of length|lb/in|PO|linearDensity linearMass|kilogramPerMetre|17.85797|1.785797 × 10¹ kg/m
poundPerPound|pound per pound|lb/lb|M91|massRatio|||1.0
poundPerReam|pound per ream||RP
poundPerSquareFoot|pound per square foot|lb/ft²|FP|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|kilogramPerSquareMetre|4.882428|4.882428 kg/m²
poundPerSquareInchAbsolute|pound per square inch absolute|lb/in²|80|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|kilogramPerSquareMetre|703.0696|7.030696 × 10² kg/m²
poundPerSquareYard|pound per square yard|lb/yd²|N25|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|kilogramPerSquareMetre|0.5424919|5.424919 × 10⁻¹ kg/m²
poundPerYard|pound per yard|lb/yd|M84|linearDensity linearMass|kilogramPerMetre|0.4960546|4.960546 × 10⁻¹ kg/m
poundal|poundal|pdl|M76|force weight|newton|0.138255|1.382550 × 10⁻¹ N
poundalFoot|poundal foot|pdl·ft|M95|momentOfACouple momentOfForce torque|newtonMetre|0.04214011|4.214011 × 10⁻² N × m
poundalInch|poundal inch|pdl·in|M96|momentOfACouple momentOfForce torque|newtonMetre|0.003511677|3.51167710⁻³ N × m
poundalPerInch|poundal per inch|pdl/in|N32|surfaceTension|newtonPerMetre|5.44311|5.443110 N/m
poundalPerSquareFoot|poundal per square foot|pdl/ft²|N21|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|1.488164|1.488164 Pa
poundalPerSquareInch|poundal per square inch|pdl/in²|N26|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|214.2957|2.142957 × 10² Pa
poundalSecondPerSquareFoot|poundal second per square foot|(pdl/ft²)·s|N34|viscosityDynamicViscosity|pascalSecond|1.488164|1.488164 Pa × s
poundalSecondPerSquareInch|poundal second per square inch|(pdl/in²)·s|N42|viscosityDynamicViscosity|pascalSecond|214.2957|2.142957 × 10² Pa × s
printPoint|print point||N3||||0.0138 in (appro×)
proofGallon|proof gallon||PGL
proofLitre|proof litre||PFL
psiCubicInchPerSecond|psi cubic inch per second|psi·in³/s|K87|leakageRateOfGas|pascalCubicMetrePerSecond|0.112985|0.112985 Pa × m³/s
psiCubicMetrePerSecond|psi cubic metre per second|psi·m³/s|K89|leakageRateOfGas|pascalCubicMetrePerSecond|6894.757|6.894757 × 10³ Pa × m³/s
psiCubicYardPerSecond|psi cubic yard per second|psi·yd³/s|K90|leakageRateOfGas|pascalCubicMetrePerSecond|5271.42|5.271420 × 10³ Pa × m³/s
psiLitrePerSecond|psi litre per second|psi·l/s|K88|leakageRateOfGas|pascalCubicMetrePerSecond|6.894757|6.894757 Pa × m³/s
psiPerInch|psi per inch|psi/in|P86|hardnessIndex|||2.714471 × 10⁵ kg/(m² × s²)
psiPerPsi|psi per psi|psi/psi|L52|pressureRatio|||1.0
quad1015Btuit|quad (1015 BtuIT)|quad|N70|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|1.055056E18|1.055056 × 10¹⁸ J
quartUk|quart (UK)|qt (UK)|QTI|volume|cubicMetre|0.0011365225|1.1365225 × 10⁻³ m³
quartUkLiquidPerDay|quart (UK liquid) per day|qt (UK liq.)/d|K94|volumeFlowRate|cubicMetrePerSecond|1.31542E-8|1.315420 × 10⁻⁸ m³/s
quartUkLiquidPerHour|quart (UK liquid) per hour|qt (UK liq.)/h|K95|volumeFlowRate|cubicMetrePerSecond|3.157008E-7|3.157008 × 10⁻⁷ m³/s
quartUkLiquidPerMinute|quart (UK liquid) per minute|qt (UK liq.)/min|K96|volumeFlowRate|cubicMetrePerSecond|1.894205E-5|1.894205 × 10⁻⁵ m³/s
quartUkLiquidPerSecond|quart (UK liquid) per second|qt (UK liq.)/s|K97|volumeFlowRate|cubicMetrePerSecond|0.001136523|1.136523 × 10⁻³ m³/s
quartUsLiquidPerDay|quart (US liquid) per day|qt (US liq.)/d|K98|volumeFlowRate|cubicMetrePerSecond|1.095316E-8|1.095316 × 10⁻⁸ m³/s
quartUsLiquidPerHour|quart (US liquid) per hour|qt (US liq.)/h|K99|volumeFlowRate|cubicMetrePerSecond|2.628758E-7|2.628758 × 10⁻⁷ m³/s
quartUsLiquidPerMinute|quart (US liquid) per minute|qt (US liq.)/min|L10|volumeFlowRate|cubicMetrePerSecond|1.577255E-5|1.577255 × 10⁻⁵ m³/s
quartUsLiquidPerSecond|quart (US liquid) per second|qt (US liq.)/s|L11|volumeFlowRate|cubicMetrePerSecond|9.463529E-4|9.463529 × 10⁻⁴ m³/s
quarterOfAYear|quarter (of a year)||QAN
quarterUk|quarter (UK)|Qr (UK)|QTR||kilogram|12.70059|12.700 59 kg
quire|quire|qr|QR
rackUnit|rack unit|U or RU|H80||metre|0.04445|4.445 × 10⁻² m
rad|rad|rad|C80|absorbedDose|gray|0.01|10⁻² Gy
radian|radian|rad|C81|angleOfOpticalRotation anglePlane braggAngle lossAngle phaseDifference phaseDisplacement|||rad
radianPerMetre|radian per metre|rad/m|C84|angularRepetency angularWaveNumber angularWavenumber debyeAngularRepetency debyeAngularWaveNumber|||rad/m
radianPerSecond|radian per second|rad/s|2A|angularFrequency angularVelocity circularFrequency cyclotronAngularFrequency debyeAngularFrequency nuclearPrecession pulsatance|||rad/s
radianPerSecondSquared|radian per second squared|rad/s²|2B|angularAcceleration|||rad/s²
radianSquareMetrePerKilogram|radian square metre per kilogram|rad·m²/kg|C83|massicOptical rotatoryPower specificOpticalRotatoryPower|||rad × m²/kg
radianSquareMetrePerMole|radian square metre per mole|rad·m²/mol|C82|molarOpticalRotatoryPower|||rad × m²/mol
rate|rate||A9
ration|ration||13
ream|ream||RM
reciprocalAngstrom|reciprocal angstrom|Å⁻¹|C85|fermiAngularRepetency fermiAngularWaveNumber|reciprocalMetre|1.0E10|10¹⁰ m⁻¹
reciprocalBar|reciprocal bar|1/bar|F58|bulkCompressibility compressibility|||bar⁻¹
reciprocalCentimetre|reciprocal centimetre|cm⁻¹|E90||reciprocalMetre|100.0|10² m⁻¹
reciprocalCubicCentimetre|reciprocal cubic centimetre|cm⁻³|H50|molecularConcentrationOfB numberDensityOfMoleculesOrParticles volumicNumberOfMoleculesOrParticles|reciprocalCubicMetre|1000000.0|10⁶ m⁻³
reciprocalCubicFoot|reciprocal cubic foot|1/ft³|K20|molecularConcentrationOfB numberDensityOfMoleculesOrParticles volumicNumberOfMoleculesOrParticles|reciprocalCubicMetre|35.31466|35.31466 m⁻³
reciprocalCubicInch|reciprocal cubic inch|1/in³|K49|molecularConcentrationOfB numberDensityOfMoleculesOrParticles volumicNumberOfMoleculesOrParticles|reciprocalCubicMetre|61023.759|6.1023759 × 10⁴ m⁻³
reciprocalCubicMetre|reciprocal cubic metre|m⁻³|C86|acceptorNumberDensity donorNumberDensity electronNumberDensity holeNumberDensity intrinsicNumberDensity ionDensity ionNumberDensity molecularConcentrationOfB neutronNumberDensity numberDensityOfMoleculesOrParticles volumicAcceptorNumber volumicDonorNumber volumicElectronNumber volumicHoleNumber volumicIntrinsisNumber volumicNumberOfMoleculesOrParticles|||m⁻³
reciprocalCubicMetrePerSecond|reciprocal cubic metre per second|m⁻³/s|C87|slowingDownDensity|||m⁻³/s
reciprocalCubicMillimetre|reciprocal cubic millimetre|1/mm³|L20|molecularConcentrationOfB numberDensityOfMoleculesOrParticles volumicNumberOfMoleculesOrParticles|reciprocalCubicMetre|1.0E9|10⁹ m⁻³
reciprocalCubicYard|reciprocal cubic yard|1/yd³|M10|molecularConcentrationOfB numberDensityOfMoleculesOrParticles volumicNumberOfMoleculesOrParticles|reciprocalCubicMetre|1.307951|1.307951 m⁻³
reciprocalDay|reciprocal day|d⁻¹|E91||reciprocalSecond|1.15741E-5|1.15741 × 10⁻⁵ s⁻¹
reciprocalDegreeFahrenheit|reciprocal degree Fahrenheit|1/°F|J26|temperature|||1.81/K
reciprocalElectronVoltPerCubicMetre|reciprocal electron volt per cubic metre|eV⁻¹/m³|C88|densityOfStates|reciprocalJoulePerCubicMetre|6.24146E18|6.24146 × 10¹⁸ J⁻¹/m³
reciprocalHenry|reciprocal henry|H⁻¹|C89|reluctance|||H⁻¹
reciprocalHour|reciprocal hour|1/h|H10|frequency|reciprocalSecond|2.77778E-4|2.77778 × 10⁻⁴ s⁻¹
reciprocalInch|reciprocal inch|1/in|Q24||reciprocalMetre|39.37008|39.37008 m⁻¹
reciprocalJoule|reciprocal joule|1/J|N91|coefficient performanceCharacteristic|||1/J
reciprocalJoulePerCubicMetre|reciprocal joule per cubic metre|J⁻¹/m³|C90|densityOfStates|||J⁻¹/m³
reciprocalKelvinOrKelvinToThePowerMinusOne|reciprocal kelvin or kelvin to the power minus one|K⁻¹|C91|cubicExpansionCoefficient linearExpansionCoefficient relativePressureCoefficient|||K⁻¹
reciprocalKilovoltAmpereReciprocalHour|reciprocal kilovolt - ampere reciprocal hour|1/kVAh|M21|coefficient performanceCharacteristic|||2.777778 × 10⁻⁷ (V × A × s)⁻¹
reciprocalLitre|reciprocal litre|1/l|K63|molecularConcentrationOfB numberDensityOfMoleculesOrParticles volumicNumberOfMoleculesOrParticles|reciprocalCubicMetre|1000.0|10³ m⁻³
reciprocalMegakelvinOrMegakelvinToThePowerMinusOne|reciprocal megakelvin or megakelvin to the power minus one|1/MK|M20|cubicExpansionCoefficient linearExpansionCoefficient relativePressureCoefficient|reciprocalKelvinOrKelvinToThePowerMinusOne|1.0E-6|10⁻⁶ K⁻¹
reciprocalMetre|reciprocal metre|m⁻¹|C92|angularReciprocalLatticeVector angularRepetency angularWaveNumber attenuationCoefficient curvature fundamentalReciprocalLatticeVector lensPower linearAbsorptionCoefficient linearAttenuationCoefficient linearExtinctionCoefficient linearIonizationByAParticle macroscopicCrossSection macroscopicTotalCrossSection phaseCoefficient propagationCoefficient repetency rydbergConstant totalIonizationByAParticle vergence volumicCrossSection volumicTotalCrossSection waveNumber wavenumber|||m⁻¹
reciprocalMetreSquaredReciprocalSecond|reciprocal metre squared reciprocal second|m⁻²/s|B81|currentDensityOfParticles neutronFluenceRate neutronfluxDensity particalFluxDensity particleFluenceRate|||m⁻²/s
reciprocalMinute|reciprocal minute|min⁻¹|C94|rotationalFrequency|secondUnitOfTime|0.01666667|1.666667 × 10⁻² s
reciprocalMole|reciprocal mole|mol⁻¹|C95|avogadroConstant|||mol⁻¹
reciprocalMonth|reciprocal month|1/mo|H11|frequency|reciprocalSecond|3.80257E-7|3.80257 × 10⁻⁷ s⁻¹
reciprocalPascalOrPascalToThePowerMinusOne|reciprocal pascal or pascal to the power minus one|Pa⁻¹|C96|bulkCompressibility compressibility isentropicCompressibility isothermalCompressibility|||Pa⁻¹
reciprocalPsi|reciprocal psi|1/psi|K93|amountOfSubstance concentrationOfB density massConcentrationOfB massDensity volumicMass|reciprocalPascalOrPascalToThePowerMinusOne|1.450377E-4|1.450377 × 10⁻⁴ Pa⁻¹
reciprocalRadian|reciprocal radian|1/rad|P97||||1/rad
reciprocalSecond|reciprocal second|s⁻¹|C97|angularFrequency circularFrequency dampingCoefficient debyeAngularFrequency decayConstant disintegrationConstant larmorAngularFrequency photonFlux pulsatance rotationalFrequency|||s⁻¹
reciprocalSecondPerMetreSquared|reciprocal second per metre squared|s⁻¹/m²|C99|irradiance photonExitance|||s⁻¹/m²
reciprocalSecondPerSteradian|reciprocal second per steradian|s⁻¹/sr|D1|photonIntensity|||s⁻¹/sr
reciprocalSecondPerSteradianMetreSquared|reciprocal second per steradian metre squared|s⁻¹/(sr·m²)|D2|photonLuminance photonRadiance|||s⁻¹/(sr × m²)
reciprocalSquareInch|reciprocal square inch|1/in²|P78|particleFluence|reciprocalSquareMetre|1550.003|1.550003 × 10³ m⁻²
reciprocalSquareMetre|reciprocal square metre|m⁻²|C93|particleFluence photonExposure|||m⁻²
reciprocalVolt|reciprocal volt|1/V|P96||||m⁻² × kg⁻¹ × s³ × A
reciprocalVoltAmpereReciprocalSecond|reciprocal volt - ampere reciprocal second|1/(V·A·s)|M30|coefficient performanceCharacteristic|||(V × A × s)⁻¹
reciprocalWeek|reciprocal week|1/wk|H85|frequency|reciprocalSecond|1.647989452868E-6|1.647989452868 × 10⁻⁶ s⁻¹
reciprocalYear|reciprocal year|1/y|H09|frequency|reciprocalSecond|3.16881E-8|3.16881 × 10⁻⁸ s⁻¹
rem|rem|rem|D91|doseEquivalent|sievert|0.01|10⁻² Sv
remPerSecond|rem per second|rem/s|P69|equivalenceDoseOutput|sievertPerSecond|0.01|10⁻² Sv/s
revenueTonMile|revenue ton mile||RT
revolution|revolution|rev|M44|anglePlane|radian|6.283185|6.283185 rad
revolutionPerMinute|revolution per minute|r/min|M46|angularVelocity|radianPerSecond|0.1047198|0.1047198 rad/s
revolutionsPerMinute|revolutions per minute|r/min|RPM|rotationalFrequency|||1.67 × 10⁻²/s
revolutionsPerSecond|revolutions per second|r/s|RPS|rotationalFrequency|||1/s
rhe|rhe|rhe|P88||||10 m × kg⁻¹ × s
rodUnitOfDistance|rod [unit of distance]|rd (US)|F49|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|5.02921|5.029210 m
roentgen|roentgen|R|2C|exposure|coulombPerKilogram|2.58E-4|2.58 × 10⁻⁴ C/kg
roentgenPerSecond|roentgen per second|R/s|D6|exposureRate|coulombPerKilogramSecond|2.58E-4|2.58 × 10⁻⁴ C/(kg × s)
room|room||ROM
round|round||D65
runFoot|run foot||E52
runningOrOperatingHour|running or operating hour||RH
score|score||SCO||||20
scruple|scruple||SCR||gram|1.295982|1.295982 g
secondPerCubicMetre|second per cubic metre|s/m³|D93|volumicDose|||s/m³
secondPerCubicMetreRadian|second per cubic metre radian|s/(rad·m³)|D94|spectralConcentrationOfVibrationalModesInTermsOfAngularFrequency|||s/(rad × m³)
secondPerKilogramm|second per kilogramm|s/kg|Q20||||kg⁻¹ × s
secondPerRadianCubicMetre|second per radian cubic metre|1/(Hz·rad·m³)|Q22||||m⁻³ × s × rad⁻¹
secondUnitOfAngle|second [unit of angle]|"|D62|anglePlane|radian|4.848137E-6|4.848137 × 10⁻⁶ rad
secondUnitOfTime|second [unit of time]|s|SEC|carrierLifeTime halfLife meanLife period periodicTime reactorTimeConstant relaxationTime reverberationTime time timeConstant|||s
segment|segment||SG
serviceUnit|service unit||E48
set|set||SET
shake|shake|shake|M56|time|secondUnitOfTime|1.0E-8|10⁻⁸ s
shannon|shannon|Sh|Q14
shannonPerSecond|shannon per second|Sh/s|Q17||||Sh/s
shares|shares||E21
shipment|shipment||SX
shot|shot||14
siderealYear|sidereal year|y (sidereal)|L96|time|secondUnitOfTime|3.155815E7|3.155815 × 10⁷ s
siemens|siemens|S|SIE|admittance complexAdmittance conductanceForAlternatingCurrent conductanceForDirectCurrent modulusOfAdmittance|||A/V
siemensPerCentimetre|siemens per centimetre|S/cm|H43|conductivity|siemensPerMetre|100.0|10² S/m
siemensPerMetre|siemens per metre|S/m|D10|conductivity electrolyticConductivity|||S/m
siemensSquareMetrePerMole|siemens square metre per mole|S·m²/mol|D12|molarConductivity|||S × m²/mol
sievert|sievert|Sv|D13|doseEquivalent|||m²/s²
sievertPerHour|sievert per hour|Sv/h|P70|equivalenceDoseOutput|sievertPerSecond|2.77778E-4|2.77778 × 10⁻⁴ Sv/s
sievertPerMinute|sievert per minute|Sv/min|P74|equivalenceDoseOutput|sievertPerSecond|0.016666|0.016666 Sv/s
sievertPerSecond|sievert per second|Sv/s|P65|equivalenceDoseOutput|||Sv/s
sitas|sitas||56
skein|skein||SW
slug|slug|slug|F13|mass|kilogram|14.5939|1.459390 × 10¹ kg
slugPerCubicFoot|slug per cubic foot|slug/ft³|L65|density massDensity volumicMass|kilogramPerCubicMetre|515.3788|5.153788 × 10² kg/m³
slugPerDay|slug per day|slug/d|L63|massFlowRate|kilogramPerSecond|1.689109E-4|1.689109 × 10⁻⁴ kg/s
slugPerFootSecond|slug per foot second|slug/(ft·s)|L64|viscosityDynamicViscosity|pascalSecond|47.88026|47.88026 Pa × s
slugPerHour|slug per hour|slug/h|L66|massFlowRate|kilogramPerSecond|0.004053861|4.053861 × 10⁻³ kg/s
slugPerMinute|slug per minute|slug/min|L67|massFlowRate|kilogramPerSecond|0.2432317|0.2432317 kg/s
slugPerSecond|slug per second|slug/s|L68|massFlowRate|kilogramPerSecond|14.5939|14.59390 kg/s
sone|sone||D15|loudness
square|square||SQ
squareCentimetre|square centimetre|cm²|CMK|area|squareMetre|1.0E-4|10⁻⁴ m²
squareCentimetrePerErg|square centimetre per erg|cm²/erg|D16|spectralCrossSection|squareMetrePerJoule|1000.0|10³ m²/J
squareCentimetrePerGram|square centimetre per gram|cm²/g|H15|massicVolume specificVolume|||10⁻¹ kg⁻¹ × m²
squareCentimetrePerSecond|square centimetre per second|cm²/s|M81|kinematicViscosity|squareMetrePerSecond|1.0E-4|10⁻⁴ m²/s
squareCentimetrePerSteradianErg|square centimetre per steradian erg|cm²/(sr·erg)|D17|spectralAngularCrossSection|squareMetrePerSteradianJoule|1000.0|10³ m²/(sr × J)
squareDecametre|square decametre|dam²|H16|area|squareMetre|100.0|10² m²
squareDecimetre|square decimetre|dm²|DMK|area|squareMetre|0.01|10⁻² m²
squareFoot|square foot|ft²|FTK|area|squareMetre|0.09290304|9.290304 × 10⁻² m²
squareFootPerHour|square foot per hour|ft²/h|M79|kinematicViscosity|squareMetrePerSecond|2.58064E-5|2.58064 × 10⁻⁵ m²/s
squareFootPerSecond|square foot per second|ft²/s|S3|kinematicViscosity thermalDiffusivity|squareMetrePerSecond|0.09290304|0.09290304 m²/s
squareHectometre|square hectometre|hm²|H18|area|squareMetre|10000.0|10⁴ m²
squareInch|square inch|in²|INK|area|squareMetre|6.4516E-4|6.4516 × 10⁻⁴ m²
squareInchPerSecond|square inch per second|in²/s|G08|kinematicViscosity|||6.4516 × 10⁻⁴ m² × s⁻¹
squareKilometre|square kilometre|km²|KMK|area|squareMetre|1000000.0|10⁶ m²
squareMetre|square metre|m²|MTK|area atomicAttenuationCoefficient crossSection diffusionArea equivalentAbsorptionAreaOfASurfaceOrObject migrationArea nuclearQuadrupoleMoment slowingDownArea|||m²
squareMetreHourDegreeCelsiusPerKilocalorieInternationalTable|square metre hour degree Celsius per kilocalorie (international table)|m²·h·°C/kcal|L14|coefficientOfThermalInsulation thermalInsulance|||0.8598452 m² × s × K/J
squareMetreKelvinPerWatt|square metre kelvin per watt|m²·K/W|D19|coefficientOfThermalInsulation thermalInsulance|||m² × K/W
squareMetrePerJoule|square metre per joule|m²/J|D20|spectralCrossSection|||m²/J
squareMetrePerKilogram|square metre per kilogram|m²/kg|D21|massAttenuationCoefficient massEnergyTransferCoefficient|||m²/kg
squareMetrePerLitre|square metre per litre|m²/l|E31
squareMetrePerMole|square metre per mole|m²/mol|D22|molarAbsorptionCoefficient molarAttenuationCoefficient|||m²/mol
squareMetrePerNewton|square metre per newton|m²/N|H59|area|||m × kg⁻¹ × s²
squareMetrePerSecond|square metre per second|m²/s|S4|diffusionCoefficient diffusionCoefficientForNeutronNumberDensity kinematicViscosity thermalDiffusionCoefficient thermalDiffusivity|||m²/s
squareMetrePerSecondBar|square metre per second bar|m²/(s·bar)|G41|kinematicViscosity|||10⁻⁵ kg⁻¹ × m³ × s
squareMetrePerSecondKelvin|square metre per second kelvin|m²/(s·K)|G09|kinematicViscosity|||m² × s⁻¹ × K⁻¹
squareMetrePerSecondPascal|square metre per second pascal|(m²/s)/Pa|M82|kinematicViscosity|||kg⁻¹ × m³ × s
squareMetrePerSteradian|square metre per steradian|m²/sr|D24|angularCrossSection|||m²/sr
squareMetrePerSteradianJoule|square metre per steradian joule|m²/(sr·J)|D25|spectralAngularCrossSection|||m²/(sr × J)
squareMetrePerVoltSecond|square metre per volt second|m²/(V·s)|D26|mobility|||m²/(V × s)
squareMicrometreSquareMicron|square micrometre (square micron)|µm²|H30|area|squareMetre|1.0E-12|10⁻¹² m²
squareMileBasedOnUsSurveyFoot|square mile (based on U.S. survey foot)|mi² (US survey)|M48|area|squareMetre|2589998.0|2.589998 × 10⁶ m²
squareMileStatuteMile|square mile (statute mile)|mi²|MIK|area|squareKilometre|2.589988|2.589988 km²
squareMillimetre|square millimetre|mm²|MMK|area|squareMetre|1.0E-6|10⁻⁶ m²
squareRoofing|square, roofing||SQR
squareYard|square yard|yd²|YDK|area|squareMetre|0.8361274|8.361274 × 10⁻¹ m²
standard|standard|std|WSD||cubicMetre|4.672|4.672 m³
standardAccelerationOfFreeFall|standard acceleration of free fall|gn|K40|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|9.80665|9.80665 m/s²
standardAtmosphere|standard atmosphere|atm|ATM|bulkModulus modulusOfCompression modulusOfElasticity modulusOfRigidity normalStress pressure shearModulus shearStress|pascal|101325.0|101325 Pa
standardAtmospherePerMetre|standard atmosphere per metre|Atm/m|P83|hardnessIndex|||1.01325 × 10⁵ kg/(m² × s²)
standardKilolitre|standard kilolitre||DMO
standardLitre|standard litre||STL
steradian|steradian|sr|D27|solidAngle|||sr
stere|stere|st|G26|volume|cubicMetre|1.0|m³
stick|stick||STC
stickCigarette|stick, cigarette||STK
stickMilitary|stick, military||15
stilb|stilb|sb|P31|luminance|candelaPerSquareMetre|10000.0|10⁴ cd/m²
stokes|stokes|St|91|kinematicViscosity|squareMetrePerSecond|1.0E-4|10⁻⁴ m²/s
stokesPerBar|stokes per bar|St/bar|G46|kinematicViscosity|||10⁻⁹ kg⁻¹ × m³ × s
stokesPerKelvin|stokes per kelvin|St/K|G10|kinematicViscosity|||10⁻⁴ m² × s⁻¹ × K⁻¹
stokesPerPascal|stokes per pascal|St/Pa|M80|kinematicViscosity|||10⁻⁴ kg⁻¹ × m³ × s
stoneUk|stone (UK)|st|STI|mass|kilogram|6.350293|6.350293 kg
strand|strand||E30
straw|straw||STW
strip|strip||SR
syringe|syringe||SYR
tablespoonUs|tablespoon (US)|tablespoon (US)|G24|volume|cubicMetre|1.478676E-5|1.478676 × 10⁻⁵ m³
tablet|tablet||U2
teaspoonUs|teaspoon (US)|teaspoon (US)|G25|volume|cubicMetre|4.928922E-6|4.928922 × 10⁻⁶ m³
tebibitPerCubicMetre|tebibit per cubic metre|Tibit/m³|E86
tebibitPerMetre|tebibit per metre|Tibit/m|E85
tebibitPerSquareMetre|tebibit per square metre|Tibit/m²|E87
tebibyte|Tebibyte|TiB|E61|informationEntropy|byte|1099511627776.0|2⁴⁰ B
technicalAtmospherePerMetre|technical atmosphere per metre|at/m|P84|hardnessIndex|||9.80665 × 10⁴ kg/(m² × s²)
telecommunicationLineInService|telecommunication line in service||T0
telecommunicationLineInServiceAverage|telecommunication line in service average||UB
telecommunicationPort|telecommunication port||UC
tenDay|ten day||DAD
tenPack|ten pack||TP
tenPair|ten pair||TPR
tenSet|ten set||TST
tenThousandSticks|ten thousand sticks||TTS
terabit|terabit|Tbit|E83
terabitPerSecond|terabit per second|Tbit/s|E84
terabyte|Terabyte|TB|E35|informationEntropy|byte|1.0E12|10¹² B
terahertz|terahertz|THz|D29|frequency|hertz|1.0E12|10¹² Hz
terajoule|terajoule|TJ|D30|energy kineticEnergy potentialEnergy work|joule|1.0E12|10¹² J
teraohm|teraohm|TΩ|H44|complexImpedances impedance modulusOfImpedance reactance resistanceToAlternatingCurrent resistanceToDirectCurrent|ohm|1.0E12|10¹² Ω
terawatt|terawatt|TW|D31|activePower powerForDirectCurrent|watt|1.0E12|10¹² W
terawattHour|terawatt hour|TW·h|D32|energy kineticEnergy potentialEnergy work|joule|3.6E15|3.6 × 10¹⁵ J
tesla|tesla|T|D33|lowerCriticalMagneticFluxDensity magneticFluxDensity magneticInduction magneticPolarization thermodynamicCriticalMagneticFluxDensity upperCriticalMagneticFluxDensity|||T
test|test||E53
teu|TEU||E22
tex|tex|tex (g/km)|D34||kilogramPerMetre|1.0E-6|10⁻⁶ kg/m
theoreticalPound|theoretical pound||24
theoreticalTon|theoretical ton||27
thermEc|therm (EC)|thm (EC)|N71|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|1.05506E8|1.05506 × 10⁸ J
thermUs|therm (U.S.)|thm (US)|N72|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|joule|1.054804E8|1.054804 × 10⁸ J
thirtyDayMonth|30-day month|mo (30 days)|M36||secondUnitOfTime|2592000.0|2.592000 × 10⁶ s
thousand|thousand||MIL||||10³
thousandBoardFoot|thousand board foot||MBF
thousandCubicFoot|thousand cubic foot|kft³|FC
thousandCubicMetre|thousand cubic metre||R9||cubicMetre|1000.0|10³m³
thousandCubicMetrePerDay|thousand cubic metre per day|km³/d|TQD||cubicMetrePerSecond|0.0115741|1.15741 × 10⁻² m³/s
thousandPiece|thousand piece||T3
thousandSquareInch|thousand square inch||TI
thousandStandardBrickEquivalent|thousand standard brick equivalent||MBE
tonAssay|ton, assay||M85|mass|kilogram|0.02916667|2.916667 × 10⁻² kg
tonForceUsShort|ton-force (US short)|ton.sh-force|L94|force weight|newton|8896.443|8.896443 × 10³ N
tonLongPerDay|ton long per day|ton (UK)/d|L85|massFlowRate|kilogramPerSecond|0.0117598|1.175980 × 10⁻² kg/s
tonRegister|ton, register|RT|M70|volume|cubicMetre|2.831685|2.831685 m³
tonShortPerDay|ton short per day|ton (US)/d|L88|massFlowRate|kilogramPerSecond|0.01049982|1.049982 × 10⁻² kg/s
tonShortPerDegreeFahrenheit|ton short per degree Fahrenheit|ton (US)/°F|L87|mass|kilogramPerKelvin|1632.932|1.632932 × 10³ kg/K
tonShortPerHourDegreeFahrenheit|ton short per hour degree Fahrenheit|ton (US)/(h·°F)|L89|massFlowRate|||0.4535922 kg/s × K
tonShortPerHourPsi|ton short per hour psi|(ton (US)/h)/psi|L90|massFlowRate|kilogramPerSecondPascal|3.654889E-5|3.654889 × 10⁻⁵ (kg/s)/Pa
tonShortPerPsi|ton short per psi|ton (US)/psi|L91|density massDensity volumicMass|||0.131576
tonUkLongPerCubicYard|ton (UK long) per cubic yard|ton.l/yd³ (UK)|L92|density massDensity volumicMass|kilogramPerCubicMetre|1328.939|1.328939 × 10³ kg/m³
tonUkOrLongTonUs|ton (UK) or long ton (US)|ton (UK)|LTN|mass|kilogram|1016.047|1.016047 × 10³ kg
tonUkShipping|ton (UK shipping)|British shipping ton|L84|volume|cubicMetre|1.1893|1.1893 m³
tonUsOrShortTonUkorus|ton (US) or short ton (UK/US)|ton (US)|STN|mass|kilogram|907.1847|0.9071847 × 10³ kg
tonUsPerHour|ton (US) per hour|ton (US) /h|4W|massFlowRate|kilogramPerSecond|0.2519958|2.519958 × 10⁻¹ kg/s
tonUsShipping|ton (US shipping)|(US) shipping ton|L86|volume|cubicMetre|1.1326|1.1326 m³
tonUsShortPerCubicYard|ton (US short) per cubic yard|ton.s/yd³ (US)|L93|density massDensity volumicMass|kilogramPerCubicMetre|1186.553|1.186553 × 10³ kg/m³
tonneKilometre|tonne kilometre|t·km|TKM||kilogramMetre|1000000.0|10⁶ kg × m
tonneMetricTon|tonne (metric ton)|t|TNE|mass|kilogram|1000.0|10³ kg
tonnePerBar|tonne per bar|t/bar|L70|density massDensity volumicMass|kilogramPerPascal|0.01|10⁻² kg/Pa
tonnePerCubicMetre|tonne per cubic metre|t/m³|D41|density massDensity volumicMass|kilogramPerCubicMetre|1000.0|10³ kg/m³
tonnePerCubicMetreBar|tonne per cubic metre bar|(t/m³)/bar|L77|density massDensity volumicMass|kilogramPerCubicMetrePascal|0.01|10⁻² (kg/m³)/Pa
tonnePerCubicMetreKelvin|tonne per cubic metre kelvin|(t/m³)/K|L76|density massDensity volumicMass|||10³ (kg/m³)/K
tonnePerDay|tonne per day|t/d|L71|massFlowRate|kilogramPerSecond|0.0115741|1.15741 × 10⁻² kg/s
tonnePerDayBar|tonne per day bar|(t/d)/bar|L73|massFlowRate|kilogramPerSecondPascal|1.15741E-7|1.15741 × 10⁻⁷ (kg/s)/Pa
tonnePerDayKelvin|tonne per day kelvin|(t/d)/K|L72|massFlowRate|||1.15741 × 10⁻² (kg/s)/K
tonnePerHour|tonne per hour|t/h|E18|massFlowRate|kilogramPerSecond|0.277778|2.77778 × 10⁻¹ kg/s
tonnePerHourBar|tonne per hour bar|(t/h)/bar|L75|massFlowRate|kilogramPerSecondPascal|2.77778E-6|2.77778 × 10⁻⁶ (kg/s)/Pa
tonnePerHourKelvin|tonne per hour kelvin|(t/h)/K|L74|massFlowRate|||2.77778 × 10⁻¹ (kg/s)/K
tonnePerKelvin|tonne per kelvin|t/K|L69|mass|kilogramPerKelvin|1000.0|10³ kg/K
tonnePerMinute|tonne per minute|t/min|L78|massFlowRate|kilogramPerSecond|16.6667|16.6667 kg/s
tonnePerMinuteBar|tonne per minute bar|(t/min)/bar|L80|massFlowRate|kilogramPerSecondPascal|1.66667E-4|1.66667 × 10⁻⁴ (kg/s)/Pa
tonnePerMinuteKelvin|tonne per minute kelvin|(t/min)/K|L79|massFlowRate|||16.6667 (kg/s)/K
tonnePerMonth|tonne per month|t/mo|M88|massFlowRate|kilogramPerSecond|3.80257053768E-4|3.80257053768 × 10⁻⁴ kg/s
tonnePerSecond|tonne per second|t/s|L81|massFlowRate|kilogramPerSecond|1000.0|10³ kg/s
tonnePerSecondBar|tonne per second bar|(t/s)/bar|L83|massFlowRate|kilogramPerSecondPascal|0.01|10⁻² (kg/s)/Pa
tonnePerSecondKelvin|tonne per second kelvin|(t/s)/K|L82|massFlowRate|||10³ (kg/s)/K
tonnePerYear|tonne per year|t/y|M89|massFlowRate|kilogramPerSecond|3.168808781E-5|3.168808781 × 10⁻⁵ kg/s
torrPerMetre|torr per metre|Torr/m|P85|hardnessIndex|||1.333224 × 10² kg/(m² × s²)
totalAcidNumber|total acid number|TAN|TAN||||mg KOH/g
treatment|treatment||U1
trillionEur|trillion (EUR)||TRL||||10¹⁸
trip|trip||E54
tropicalYear|tropical year|y (tropical)|D42|time|secondUnitOfTime|3.1556925E7|3.155692 5 × 10⁷ s
troyOunceOrApothecaryOunce|troy ounce or apothecary ounce|tr oz|APZ|mass|kilogram|0.003110348|3.110348 × 10⁻³ kg
troyPoundUs|troy pound (US)||LBT||gram|373.2417|373.2417 g
twentyFootContainer|twenty foot container||20
tyre|tyre||E23
unifiedAtomicMassUnit|unified atomic mass unit|u|D43|massDefect massOfAtomOfANuclideX massOfMolecule nuclidicMass unifiedAtomicMassConstant|kilogram|1.660538782E-27|1.660 538 782 × 10⁻²⁷ kg
unitPole|unit pole|unit pole|P53|magneticFluxQuantum|weber|1.256637E-7|1.256637 × 10⁻⁷ Wb
usGallonPerMinute|US gallon per minute|gal (US) /min|G2|volumeFlowRate|cubicMetrePerSecond|6.30902E-5|6.309020 × 10⁻⁵ m³/s
use|use||E55
var|var|var|D44|reactivePower|voltAmpere|1.0|V × A
volt|volt|V|VLT|electricPotential electromotiveForce peltierCoefficientForSubstancesAAndB potentialDifference tension thermoelectromotiveForceBetweenSubstancesAAndB voltage|||V
voltAc|volt AC|V|2G||||V
voltAmpere|volt - ampere|V·A|D46|apparentPower|watt|1.0|W
voltAmperePerKilogram|volt - ampere per kilogram|V·A / kg|VA||||V × A / kg
voltDc|volt DC|V|2H||||V
voltPerBar|volt per bar|V/bar|G60|electricFieldStrength|||10⁻⁵ m³ × s⁻¹ × A⁻¹
voltPerCentimetre|volt per centimetre|V/cm|D47|electricFieldStrength|||V/m × 10²
voltPerInch|volt per inch|V/in|H23|electricFieldStrength|||3.937007874 × 10¹ m × kg × s⁻³ × A⁻¹
voltPerKelvin|volt per kelvin|V/K|D48|seebeckCoefficientForSubstancesAAndB|||V/K
voltPerLitreMinute|volt per litre minute|V/(l·min)|F87|electricFieldStrength|||1.66667 × 10¹ kg × m⁻¹ × s⁻⁴ × A⁻¹
voltPerMetre|volt per metre|V/m|D50|electricFieldStrength|||V/m
voltPerMicrosecond|volt per microsecond|V/µs|H24|electricFieldStrength|voltPerSecond|1000000.0|10⁶ V/s
voltPerMillimetre|volt per millimetre|V/mm|D51|electricFieldStrength|voltPerMetre|1000.0|10³ V/m
voltPerPascal|volt per pascal|V/Pa|N98|electricFieldStrength|||m³ × s⁻¹ × A⁻¹
voltPerSecond|volt per second|V/s|H46|electricFieldStrength|||m² × kg × s⁻⁴ × A⁻¹
voltSecondPerMetre|volt second per metre|V·s/m|H45|electricFieldStrength|||m × kg × s⁻² × A⁻¹
voltSquareInchPerPoundForce|volt square inch per pound-force|V/(lbf/in²)|H22|electricFieldStrength|||1.4503774398 × 10⁻⁴ m³ × s⁻¹ × A⁻¹
voltSquaredPerKelvinSquared|volt squared per kelvin squared|V²/K²|D45|electricFieldStrength|||V²/K²
waterHorsePower|water horse power||F80|power|watt|746.043|7.46043 × 10² W
watt|watt|W|WTT|activePower heatFlowRate power powerForDirectCurrent radiantEnergyflux radiantPower soundPower|||W
wattHour|watt hour|W·h|WHR|activeEnergy energy kineticEnergy potentialEnergy work|joule|3600.0|3.6 × 10³ J
wattPerCubicMetre|watt per cubic metre|W/m³|H47|firstRadiationConstant fluenceRate irradiance radiantEnergy radiantExitance|||m⁻¹ × kg × s⁻³
wattPerKelvin|watt per kelvin|W/K|D52|thermalConductance|||W/K
wattPerKilogram|watt per kilogram|W/kg|WA||||1 W/kg
wattPerMetre|watt per metre|W/m|H74|firstRadiationConstant fluenceRate irradiance radiantEnergy radiantExitance|||W m⁻¹
wattPerMetreDegreeCelsius|watt per metre degree Celsius|W/(m·°C)|N80|thermalConductivity|wattPerMetreKelvin|1.0|W/(m × K)
wattPerMetreKelvin|watt per metre kelvin|W/(m·K)|D53|thermalConductivity|||W/(m × K)
wattPerSquareCentimetre|watt per square centimetre|W/cm²|N48|densityOfHeatFlowRate|wattPerSquareMetre|10000.0|10⁴ W/m²
wattPerSquareInch|watt per square inch|W/in²|N49|densityOfHeatFlowRate|wattPerSquareMetre|1550.003|1.550003 × 10³ W/m²
wattPerSquareMetre|watt per square metre|W/m²|D54|densityOfHeatFlowRate energyFluenceRate energyFluxDensity firstRadiationConstant fluenceRate irradiance poyntingVector radiantEnergy radiantExitance soundIntensity|||W/m²
wattPerSquareMetreKelvin|watt per square metre kelvin|W/(m²·K)|D55|coefficientOfHeatTransfer|||W/(m² × K)
wattPerSquareMetreKelvinToTheFourthPower|watt per square metre kelvin to the fourth power|W/(m²·K⁴)|D56|stefanBoltzmannConstant|||W/(m² × K⁴)
wattPerSteradian|watt per steradian|W/sr|D57|radiantIntensity|||W/sr
wattPerSteradianSquareMetre|watt per steradian square metre|W/(sr·m²)|D58|radiance|||W/(sr × m²)
wattSecond|watt second|W·s|J55|energy enthalpy heat helmholtzFreeEnergy helmholtzFunction quantityOfHeat thermodynamicEnergy|||W × s
wattSquareMetre|watt square metre|W·m²|Q21||||m⁴ × kg × s⁻³
weber|weber|Wb|WEB|magneticFlux magneticFluxQuantum|||Wb
weberMetre|weber metre|Wb·m|P50|magneticDipoleMoment|||m³ × kg × s⁻² × A⁻¹
weberPerMetre|weber per metre|Wb/m|D59|magneticVectorPotential|||Wb/m
weberPerMillimetre|weber per millimetre|Wb/mm|D60|magneticVectorPotential|weberPerMetre|1000.0|10³ Wb/m
weberToThePowerMinusOne|weber to the power minus one|1/Wb|Q23||||m⁻² × kg⁻¹ × s² × A
week|week|wk|WEE|time|secondUnitOfTime|604800.0|6.048 × 10⁵ s
well|well||E56
wetKilo|wet kilo||W2
wetPound|wet pound||WB
wetTon|wet ton||WE
wineGallon|wine gallon||WG
workingDay|working day||E49
workingMonth|working month||WM
yard|yard|yd|YRD|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metre|0.9144|0.9144 m
yardPerDegreeFahrenheit|yard per degree Fahrenheit|yd/°F|L98|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metrePerKelvin|1.64592|1.64592 m/K
yardPerHour|yard per hour|yd/h|M66|groupVelocity phaseVelocity velocity|metrePerSecond|2.54E-4|2.54 × 10⁻⁴ m/s
yardPerMinute|yard per minute|yd/min|M65|groupVelocity phaseVelocity velocity|metrePerSecond|0.01524|1.524 × 10⁻² m/s
yardPerPsi|yard per psi|yd/psi|L99|breadth cartesianCoordinates diameter distance height length lengthOfPath radius radiusOfCurvature thickness|metrePerPascal|1.326225E-4|1.326225 × 10⁻⁴ m/Pa
yardPerSecond|yard per second|yd/s|M64|groupVelocity phaseVelocity velocity|metrePerSecond|0.9144|9.144 × 10⁻¹ m/s
yardPerSecondSquared|yard per second squared|yd/s²|M40|acceleration accelerationDueToGravity accelerationOfFreeFall|metrePerSecondSquared|0.9144|9.144 × 10⁻¹ m/s²
year|year|y|ANN|time|secondUnitOfTime|3.15576E7|3.15576 × 10⁷ s
yobibyte|Yobibyte|YiB||informationEntropy|byte|1208925819614629174706176.0|2⁸⁰ B
yottabyte|Yottabyte|YB||informationEntropy|byte|1.0E24|10²⁴ B
zebibyte|Zebibyte|ZiB||informationEntropy|byte|1180591620717411303424.0|2⁷⁰ B
zettabyte|Zettabyte|ZB||informationEntropy|byte|1.0E21|10²¹ B
zone|zone||E57`

/** name|preferredName */
export const QUANTITY_KIND_TABLE: string = `absoluteActivity|absolute activity
absorbance|absorbance
absorbedDose|absorbed dose
absorbedDoseRate|absorbed dose rate
absorptionFactor|absorption factor
acceleration|acceleration
accelerationDueToGravity|acceleration due to gravity
accelerationOfFreeFall|acceleration of free fall
acceptorIonizationEnergy|acceptor ionization energy
acceptorNumberDensity|acceptor number density
acousticImpedance|acoustic impedance
activeEnergy|active energy
activePower|active power
activity|activity
activityCoefficientOfBInALiquidAsASolidMixture|activity coefficient of B (in a liquid as a solid mixture)
activityCoefficientOfSoluteBEspeciallyInADiluteSolution|activity coefficient of solute B (especially in a dilute solution)
activityConcentration|activity concentration
activityOfSolventA|activity of solvent A
admittance|admittance
affinityOfAChemicalReaction|affinity (of a chemical reaction)
alfvenNumber|Alfven number
alphaDisintegrationEnergy|alpha disintegration energy
amountOfSubstance|amount of substance
angleOfOpticalRotation|angle of optical rotation
anglePlane|angle (plane)
angularAcceleration|angular acceleration
angularCrossSection|angular cross-section
angularFrequency|angular frequency
angularImpulse|angular impulse
angularMomentum|angular momentum
angularReciprocalLatticeVector|angular reciprocal lattice vector
angularRepetency|angular repetency
angularVelocity|angular velocity
angularWaveNumber|angular wave number
angularWavenumber|angular wavenumber
apparentPower|apparent power
area|area
areaRelatedTorsionalMoment|area-related torsional moment
areicMass|areic mass
atomicAttenuationCoefficient|atomic attenuation coefficient
atomicNumber|atomic number
attenuationCoefficient|attenuation coefficient
averageLogarithmicEnergyDecrement|average logarithmic energy decrement
avogadroConstant|Avogadro constant
betaDisintegrationEnergy|beta disintegration energy
bindingFraction|binding fraction
bohrMagneton|Bohr magneton
bohrRadius|Bohr radius
boltzmannConstant|Boltzmann constant
braggAngle|Bragg angle
breadth|breadth
bulkCompressibility|bulk compressibility
bulkModulus|bulk modulus
burgersVector|Burgers vector
burstIndex|burst index
canonicalPartitionFunction|canonical partition function
capacitance|capacitance
carrierLifeTime|carrier life time
cartesianCoordinates|cartesian coordinates
catalyticActivity|catalytic activity
characteristicImpedanceOfAMedium|characteristic impedance of a medium
chargeDensity|charge density
chargeNumberOfIon|charge number of ion
chemicalPotential|chemical potential
cieColorimetricFunctions|CIE colorimetric functions
circularFrequency|circular frequency
coefficient|coefficient
coefficientOfFriction|coefficient of friction
coefficientOfHeatTransfer|coefficient of heat transfer
coefficientOfThermalInsulation|coefficient of thermal insulation
coherenceLength|coherence length
complexAdmittance|complex admittance
complexImpedances|complex impedances
compressibility|compressibility
comptonWavelength|Compton wavelength
concentrationOfB|concentration of B
conductanceForAlternatingCurrent|conductance (for alternating current)
conductanceForDirectCurrent|conductance (for direct current)
conductivity|conductivity
coordinatesTrichromatic|coordinates trichromatic
couplingCoefficient|coupling coefficient
cowlingNumber|Cowling number
crossSection|cross-section
cubicExpansionCoefficient|cubic expansion coefficient
curieTemperature|Curie temperature
currentDensity|current density
currentDensityOfParticles|current density of particles
currentFractionOfIonB|current fraction of ion B
currentLinkage|current linkage
curvature|curvature
cyclotronAngularFrequency|cyclotron angular frequency
dampingCoefficient|damping coefficient
dataRate|Data rate
debyeAngularFrequency|Debye angular frequency
debyeAngularRepetency|Debye angular repetency
debyeAngularWaveNumber|Debye angular wave number
debyeTemperature|Debye temperature
debyeWalleFactor|Debye-Walle factor
decayConstant|decay constant
degreeOfDissociation|degree of dissociation
density|density
densityOfHeatFlowRate|density of heat flow rate
densityOfStates|density of states
diameter|diameter
diffusionArea|diffusion area
diffusionCoefficient|diffusion coefficient
diffusionCoefficientForNeutronFluenceRate|diffusion coefficient for neutron fluence rate
diffusionCoefficientForNeutronFluxDensity|diffusion coefficient for neutron flux density
diffusionCoefficientForNeutronNumberDensity|diffusion coefficient for neutron number density
diffusionLength|diffusion length
dimensionless|dimensionless
directionalSpectralEmissivity|directional spectral emissivity
disintegrationConstant|disintegration constant
displacementElectricPolarization|displacement electric polarization
displacementVectorOfIonOrAtom|displacement vector of ion or atom
dissipance|dissipance
dissipationFactor|dissipation factor
distance|distance
donorIonizationEnergy|donor ionization energy
donorNumberDensity|donor number density
doseEquivalent|dose equivalent
effectiveMass|effective mass
effectiveMultiplicationFactor|effective multiplication factor
electricCharge|electric charge
electricConstant|electric constant
electricCurrent|electric current
electricDipoleMoment|electric dipole moment
electricDipoleMomentOfMolecule|electric dipole moment of molecule
electricFieldStrength|electric field strength
electricFluxDensity|electric flux density
electricFluxFluxOfDisplacement|electric flux (flux of displacement)
electricPolarizabilityOfAMolecule|electric polarizability of a molecule
electricPotential|electric potential
electricSusceptibility|electric susceptibility
electrolyticConductivity|electrolytic conductivity
electromagneticEnergyDensity|electromagnetic energy density
electromagneticMoment|electromagnetic moment
electromotiveForce|electromotive force
electronAffinity|electron affinity
electronNumberDensity|electron number density
electronRadius|electron radius
elementaryCharge|elementary charge
emissivity|emissivity
emissivityAtASpecifiedWavelength|emissivity at a specified wavelength
energy|energy
energyDensity|energy density
energyFluence|energy fluence
energyFluenceRate|energy fluence rate
energyFluxDensity|energy flux density
energyImparted|energy imparted
enthalpy|enthalpy
entropy|entropy
equilibriumPositionVectorOfIonOrAtom|equilibrium position vector of ion or atom
equivalenceDoseOutput|equivalence dose output
equivalentAbsorptionAreaOfASurfaceOrObject|equivalent absorption area of a surface or object
eulerNumber|Euler number
exchangeIntergral|exchange intergral
exposure|exposure
exposureRate|exposure rate
fahrenheitTemperature|fahrenheit temperature
faradayConstant|Faraday constant
fastFissionFactor|fast fission factor
fermiAngularRepetency|Fermi angular repetency
fermiAngularWaveNumber|Fermi angular wave number
fermiEnergy|Fermi energy
fermiTemperature|Fermi temperature
fineStructureConstant|fine structure constant
firstRadiationConstant|first radiation constant
fluenceRate|fluence rate
focalDistance|focal distance
force|force
forceDividedByLength|force divided by length
fourierNumber|Fourier number
fourierNumberForMassTransfer|Fourier number for mass transfer
frequency|frequency
frequencyInterval|frequency interval
frictionFactor|friction factor
froudeNumber|Froude number
fugacityOfBInAGaseousMixture|fugacity of B (in a gaseous mixture)
fundamentalLatticeVector|fundamental lattice vector
fundamentalReciprocalLatticeVector|fundamental reciprocal lattice vector
gFactorOfAtomOrElectron|g-factor of atom or electron
gFactorOfNucleus|g-factor of nucleus
gapEnergy|gap energy
grandCanonicalPartitionFunction|grand-canonical partition function
grandPartitionFunction|grand partition function
grashofNumber|Grashof number
grashofNumberForMassTransfer|Grashof number for mass transfer
gravitationalConstant|gravitational constant
groupVelocity|group velocity
grueneisenParameter|Grüneisen parameter
gyromagneticCoefficient|gyromagnetic coefficient
gyromagneticRatio|gyromagnetic ratio
halfLife|half life
halfThickness|half-thickness
halfValueThickness|half-value thickness
hallCoefficient|Hall coefficient
hardnessIndex|hardness index
hartmannNumber|Hartmann number
hartreeEnergy|Hartree energy
heat|heat
heatCapacity|heat capacity
heatFlowRate|heat flow rate
height|height
helmholtzFreeEnergy|Helmholtz free energy
helmholtzFunction|Helmholtz function
holeNumberDensity|hole number density
hyperfineStructureQuantumNumber|hyperfine structure quantum number
illuminance|illuminance
imageDistance|image distance
impedance|impedance
impulse|impulse
infiniteMediumMultiplicationFactor|infinite medium multiplication factor
informationEntropy|Information entropy
instantaneousSoundParticleAcceleration|(instantaneous) sound particle acceleration
instantaneousSoundParticleDisplacement|(instantaneous) sound particle displacement
instantaneousSoundParticleVelocity|(instantaneous) sound particle velocity
instantaneousSoundPressure|(instantaneous) sound pressure
instantaneousVolumeFlowRate|(instantaneous) volume flow rate
internalConversionFactor|internal conversion factor
intrinsicNumberDensity|intrinsic number density
ionDensity|ion density
ionNumberDensity|ion number density
ionicStrength|ionic strength
irradiance|irradiance
isentropicCompressibility|isentropic compressibility
isentropicExponent|isentropic exponent
isothermalCompressibility|isothermal compressibility
kinematicViscosity|kinematic viscosity
kineticEnergy|kinetic energy
knudsenNumber|Knudsen number
landauGinzburgNumber|Landau-Ginzburg number
larmorAngularFrequency|Larmor angular frequency
latticePlaneSpacing|lattice plane spacing
latticeVector|lattice vector
leakageCoefficient|leakage coefficient
leakageRateOfGas|leakage rate of gas
length|length
lengthOfPath|length of path
lensPower|lens power
lethargy|lethargy
levelOfAFieldQuantity|level of a field quantity
levelOfAPowerQuantity|level of a power quantity
levelWidth|level width
lewisNumber|Lewis number
lightExposure|light exposure
linearAbsorptionCoefficient|linear absorption coefficient
linearAttenuationCoefficient|linear attenuation coefficient
linearDensity|linear density
linearElectricCurrentDensity|linear electric current density
linearEnergyTransfer|linear energy transfer
linearExpansionCoefficient|linear expansion coefficient
linearExtinctionCoefficient|linear extinction coefficient
linearIonizationByAParticle|linear ionization by a particle
linearMass|linear mass
linearStrain|linear strain
lineicCharge|lineic charge
lineicElectricCurrent|lineic electric current
lineicResistance|lineic resistance
logarithmicDecrement|logarithmic decrement
londonPenetrationDepth|London penetration depth
longRangeOrderParameter|long-range order parameter
lossAngle|loss angle
loudness|loudness
loudnessLevel|loudness level
lowerCriticalMagneticFluxDensity|lower critical magnetic flux density
luminance|luminance
luminiousEfficacy|luminious efficacy
luminousEfficacyAtASpecifiedWavelength|luminous efficacy at a specified wavelength
luminousEfficiency|luminous efficiency
luminousEfficiencyAtASpecifiedWavelength|luminous efficiency at a specified wavelength
luminousExitance|luminous exitance
luminousFlux|luminous flux
luminousIntensity|luminous intensity
machNumber|Mach number
macroscopicCrossSection|macroscopic cross-section
macroscopicTotalCrossSection|macroscopic total cross-section
madelungConstant|Madelung constant
magneticAreaMoment|magnetic area moment
magneticConstant|magnetic constant
magneticDipoleMoment|magnetic dipole moment
magneticFieldStrength|magnetic field strength
magneticFlux|magnetic flux
magneticFluxDensity|magnetic flux density
magneticFluxQuantum|magnetic flux quantum
magneticInduction|magnetic induction
magneticMoment|magnetic moment
magneticMomentOfParticle|magnetic moment of particle
magneticPolarization|magnetic polarization
magneticPotentialDifference|magnetic potential difference
magneticQuantumNumber|magnetic quantum number
magneticReynoldsNumber|magnetic Reynolds number
magneticSusceptibility|magnetic susceptibility
magneticVectorPotential|magnetic vector potential
magnetization|magnetization
magnetomotiveForce|magnetomotive force
mass|mass
massAttenuationCoefficient|mass attenuation coefficient
massConcentrationOfB|mass concentration of B
massDefect|mass defect
massDensity|mass density
massEnergyTransferCoefficient|mass energy transfer coefficient
massExcess|mass excess
massFlowRate|mass flow rate
massNumber|mass number
massOfAtomOfANuclideX|mass of atom (of a nuclide x)
massOfMolecule|mass of molecule
massRatio|mass ratio
massicEnergy|massic energy
massicEnergyImparted|massic energy imparted
massicEnthalpy|massic enthalpy
massicHelmholtzFreeEnergy|massic Helmholtz free energy
massicOptical|massic optical
massicThermodynamicEnergy|massic thermodynamic energy
massicVolume|massic volume
massieuFunction|massieu function
maximumBetaParticleEnergy|maximum beta particle energy
maximumSpectralLuminousEfficacy|maximum spectral luminous efficacy
meanEnergyImparted|mean energy imparted
meanFreePath|mean free path
meanFreePathOfPhononsOrElectrons|mean free path of phonons or electrons
meanLife|mean life
meanLinearRange|mean linear range
meanMassRange|mean mass range
mechanicalImpedance|mechanical impedance
microcanonicalPartitionFunction|microcanonical partition function
migrationArea|migration area
migrationLength|migration length
mobility|mobility
mobilityRatio|mobility ratio
modulusOfAdmittance|modulus of admittance
modulusOfCompression|modulus of compression
modulusOfElasticity|modulus of elasticity
modulusOfImpedance|modulus of impedance
modulusOfRigidity|modulus of rigidity
molalityOfSoluteB|molality of solute B
molarAbsorptionCoefficient|molar absorption coefficient
molarAttenuationCoefficient|molar attenuation coefficient
molarConductivity|molar conductivity
molarEntropy|molar entropy
molarFlux|molar flux
molarGasConstant|molar gas constant
molarHeatCapacity|molar heat capacity
molarMass|molar mass
molarOpticalRotatoryPower|molar optical rotatory power
molarThermodynamicEnergy|molar thermodynamic energy
molarVolume|molar volume
moleFractionOfB|mole fraction of B
moleRatioOfSoluteB|mole ratio of solute B
molecularConcentrationOfB|molecular concentration of B
molecularPartitionFunction|molecular partition function
momentOfACouple|moment of a couple
momentOfForce|moment of force
momentOfInertiaDynamicMomentOfInertia|moment of inertia (dynamic moment of inertia)
momentOfMomentum|moment of momentum
momentum|momentum
multiplicationFactor|multiplication factor
mutualInductance|mutual inductance
neelTemperature|Néel temperature
neutronFluenceRate|neutron fluence rate
neutronNumber|neutron number
neutronNumberDensity|neutron number density
neutronSpeed|neutron speed
neutronYieldPerAbsorption|neutron yield per absorption
neutronYieldPerFission|neutron yield per fission
neutronfluxDensity|neutronflux density
nonLeakageProbability|non leakage probability
normalStress|normal stress
nuclearMagnetonOrnucleus|nuclear magneton ornucleus
nuclearPrecession|nuclear precession
nuclearQuadrupoleMoment|nuclear quadrupole moment
nuclearRadius|nuclear radius
nuclearSpinQuantumNumber|nuclear spin quantum number
nucleonNumber|nucleon number
nuclidicMass|nuclidic mass
numberDensityOfMoleculesOrParticles|number density of molecules  (or particles)
numberOfMoleculesOrOtherElementaryEntities|number of molecules or other elementary entities
numberOfPairsOfPoles|number of pairs of poles
numberOfPhases|number of phases
numberOfTurnsInAWinding|number of turns in a winding
nusseltNumber|Nusselt number
nusseltNumberForMassTransfer|Nusselt number for mass transfer
objectDistance|object distance
opticalDensity|optical density
orbitalAngularMomentumQuantumNumber|orbital angular momentum quantum number
orderOfReflexion|order of reflexion
osmoticCoefficientOfTheSolventAEspeciallyInADiluteSolution|osmotic coefficient of the solvent A (especially in a dilute solution)
osmoticPressure|osmotic pressure
packingFraction|packing fraction
partialPressureOfBInAGaseousMixture|partial pressure of B (in a gaseous mixture)
particalFluxDensity|partical flux density
particleFluence|particle fluence
particleFluenceRate|particle fluence rate
particlePositionVector|particle position vector
partitionFunctionOfAMolecule|partition function of a molecule
pecletNumber|Peclet number
pecletNumberForMassTransfer|Peclet number for mass transfer
peltierCoefficientForSubstancesAAndB|Peltier coefficient for substances a and b
performanceCharacteristic|performance characteristic
period|period
periodicTime|periodic time
permeability|permeability
permeabilityOfVacuum|permeability of vacuum
permeance|permeance
permittivity|permittivity
permittivityOfVacuum|permittivity of vacuum
phaseCoefficient|phase coefficient
phaseDifference|phase difference
phaseDisplacement|phase displacement
phaseSpeedOfElectromagneticWaves|phase speed of electromagnetic waves
phaseVelocity|phase velocity
phaseVelocityOfElectromagneticWaves|phase velocity of electromagnetic waves
photonExitance|photon exitance
photonExposure|photon exposure
photonFlux|photon flux
photonIntensity|photon intensity
photonLuminance|photon luminance
photonRadiance|photon radiance
planckConstant|Planck constant
planckFunction|planck function
poissonNumber|poisson number
poissonRatio|poisson ratio
porosity|porosity
potentialDifference|potential difference
potentialEnergy|potential energy
power|power
powerForDirectCurrent|power (for direct current)
poyntingVector|Poynting vector
prandtlNumber|Prandtl number
pressure|pressure
pressureCoefficient|pressure coefficient
pressureRatio|pressure ratio
principleQuantumNumber|principle quantum number
propagationCoefficient|propagation coefficient
protonNumber|proton number
pulsatance|pulsatance
quantityOfElectricity|quantity of electricity
quantityOfHeat|quantity of heat
quantityOfLight|quantity of light
radiance|radiance
radianceExposure|radiance exposure
radiantEnergy|radiant energy
radiantEnergyDensity|radiant energy density
radiantEnergyFluence|radiant energy fluence
radiantEnergyflux|radiant energyflux
radiantExitance|radiant exitance
radiantIntensity|radiant intensity
radiantPower|radiant power
radius|radius
radiusOfCurvature|radius of curvature
ratioOfTheMassicHeatCapacity|ratio of the massic heat capacity
ratioOfTheSpecificHeatCapacities|ratio of the specific heat capacities
rayleighNumber|Rayleigh number
reactance|reactance
reactionEnergy|reaction energy
reactivePower|reactive power
reactivity|reactivity
reactorTimeConstant|reactor time constant
recombinationCoefficient|recombination coefficient
reflectance|reflectance
reflectionFactor|reflection factor
refractiveIndex|refractive index
relativeActivityOfSolventAEspeciallyInADiluteSolution|relative activity of solvent A (especially in a dilute solution)
relativeAtomicMass|relative atomic mass
relativeDensity|relative density
relativeElongation|relative elongation
relativeMassDefect|relative mass defect
relativeMassDensity|relative mass density
relativeMassExcess|relative mass excess
relativeMolecularMass|relative molecular mass
relativePermeability|relative permeability
relativePermittivity|relative permittivity
relativePressureCoefficient|relative pressure coefficient
relaxationTime|relaxation time
reluctance|reluctance
repetency|repetency
residualResistivity|residual resistivity
resistanceLoadPerUnitLength|resistance load per unit length
resistanceToAlternatingCurrent|resistance (to alternating current)
resistanceToDirectCurrent|resistance (to direct current)
resistivity|resistivity
resonanceEnergy|resonance energy
resonanceEscapeProbability|resonance escape probability
restMassOfElectron|(rest) mass of electron
restMassOfNeutron|(rest) mass of neutron
restMassOfProton|(rest) mass of proton
reverberationTime|reverberation time
reynoldsNumber|Reynolds number
richardsonConstant|Richardson constant
rotationalFrequency|rotational frequency
rotatoryPower|rotatory power
rydbergConstant|Rydberg constant
schmidtNumber|Schmidt number
secondAxialMomentOfArea|second axial moment of area
secondMomentOfArea|second moment of area
secondPolarMomentOfArea|second polar moment of area
secondRadiationConstant|second radiation constant
sectionModulus|section modulus
seebeckCoefficientForSubstancesAAndB|Seebeck coefficient for substances a and b
selfInductance|self inductance
shearModulus|shear modulus
shearStrain|shear strain
shearStress|shear stress
shortRangeOrderParameter|short-range order parameter
slowingDownArea|slowing down area
slowingDownDensity|slowing down density
slowingDownLength|slowing-down length
solidAngle|solid angle
soundEnergy|sound energy
soundEnergyDensity|sound energy density
soundExposure|sound exposure
soundIntensity|sound intensity
soundPower|sound power
soundPowerLevel|sound power level
soundPressureLevel|sound pressure level
soundReductionIndex|sound reduction index
specificActivityInASample|specific activity in a sample
specificEnergy|specific energy
specificEnergyImparted|specific energy imparted
specificEnthalpy|specific enthalpy
specificHeatCapacityAtConstantPressure|specific heat capacity at constant pressure
specificHeatCapacityAtConstantVolume|specific heat capacity at constant volume
specificHeatCapacityAtSaturation|specific heat capacity at saturation
specificOpticalRotatoryPower|specific optical rotatory power
specificThermodynamicEnergy|specific thermodynamic energy
specificVolume|specific volume
spectralAbsorptance|spectral absorptance
spectralAbsorptionFactor|spectral absorption factor
spectralAngularCrossSection|spectral angular cross-section
spectralConcentrationOfRadiantEnergyDensityInTermsOfWavelength|spectral concentration of radiant energy density (in terms of wavelength)
spectralConcentrationOfVibrationalModesInTermsOfAngularFrequency|spectral concentration of vibrational modes (in terms of angular frequency)
spectralCrossSection|spectral cross-section
spectralEmissivity|spectral emissivity
spectralLuminousEfficacy|spectral luminous efficacy
spectralLuminousEfficiency|spectral luminous efficiency
spectralRadianceFactor|spectral radiance factor
spectralRadiantEnergyDensityInTermsOfWaveLength|spectral radiant energy density (in terms of wave length)
spectralReflectance|spectral reflectance
spectralReflectionfactor|spectral reflectionfactor
spectralTransmissionFactor|spectral transmission factor
spectralTransmittance|spectral transmittance
spinAngularMomentumQuantumNumber|spin angular momentum quantum number
standardAbsoluteActivityOfBInAGaseousMixture|standard absolute activity of B (in a gaseous mixture)
standardAbsoluteActivityOfBInALiquidOrASolidMixture|standard absolute activity of B (in a liquid or a solid mixture)
standardAbsoluteActivityOfSoluteBEspeciallyInADiluteSolution|standard absolute activity of solute B (especially in a dilute solution)
standardAbsoluteActivityOfSolventAEspeciallyInADiluteSolution|standard absolute activity of solvent A (especially in a dilute solution)
standardEquilibriumConstant|standard equilibrium constant
stantonNumber|Stanton number
stantonNumberForMassTransfer|Stanton number for mass transfer
staticPressure|static pressure
statisticalWeight|statistical weight
stefanBoltzmannConstant|Stefan-Boltzmann constant
stoichiometricNumberOfB|stoichiometric number of B
strouhalNumber|Strouhal number
superConductorTransitionTemperature|Super conductor transition temperature
superconductorEnergyGap|superconductor energy gap
surfaceCoefficientOfHeatTransfer|surface coefficient of heat transfer
surfaceDensity|surface density
surfaceDensityOfCharge|surface density of charge
surfaceTension|surface tension
temperature|temperature
temperatureVariationOverTime|temperature variation over time
tension|tension
thermalConductance|thermal conductance
thermalConductivity|thermal conductivity
thermalDiffusionCoefficient|thermal diffusion coefficient
thermalDiffusionFactor|thermal diffusion factor
thermalDiffusionRatio|thermal diffusion ratio
thermalDiffusivity|thermal diffusivity
thermalInsulance|thermal insulance
thermalResistance|thermal resistance
thermalUtilizationFactor|thermal utilization factor
thermodynamic|thermodynamic
thermodynamicCriticalMagneticFluxDensity|thermodynamic critical magnetic flux density
thermodynamicEnergy|thermodynamic energy
thermoelectromotiveForceBetweenSubstancesAAndB|thermoelectromotive force between substances a and b
thickness|thickness
thompsonCoefficient|Thompson coefficient
time|time
timeConstant|time constant
torque|torque
torsionalStiffness|torsional stiffness
totalAngularMomentumQuantumNumber|total angular momentum quantum number
totalAtomicStoppingPower|total atomic stopping power
totalCrossSection|total cross-section
totalIonizationByAParticle|total ionization by a particle
totalLinearStoppingPower|total linear stopping power
totalMassStoppingPower|total mass stopping power
transmissionFactor|transmission factor
transmittance|transmittance
transportNumberOfIonB|transport number of ion B
unifiedAtomicMassConstant|unified atomic mass constant
upperCriticalMagneticFluxDensity|upper critical magnetic flux density
velocity|velocity
velocityOfSoundPhaseVelocity|velocity of sound (phase velocity)
velocitySpeedOnPropagationOfElectromagneticWavesInVacuo|velocity (speed) on propagation of electromagnetic waves in vacuo
vergence|vergence
viscosityDynamicViscosity|viscosity (dynamic viscosity)
voltage|voltage
volume|volume
volumeDensityOfCharge|volume density of charge
volumeFlowRate|volume flow rate
volumeOrBulkStrain|volume or bulk strain
volumePerTemperature|volume per temperature
volumeRatio|volume ratio
volumic|volumic
volumicAcceptorNumber|volumic acceptor number
volumicActivity|volumic activity
volumicCharge|volumic charge
volumicCrossSection|volumic cross-section
volumicDonorNumber|volumic donor number
volumicDose|volumic dose
volumicElectromagneticEnergy|volumic electromagnetic energy
volumicElectronNumber|volumic electron number
volumicHoleNumber|volumic hole number
volumicIntrinsisNumber|volumic intrinsis number
volumicMass|volumic mass
volumicNumberOfMoleculesOrParticles|volumic number of molecules (or particles)
volumicTotalCrossSection|volumic total cross-section
waveNumber|wave number
wavelength|wavelength
wavenumber|wavenumber
weberNumber|Weber number
weight|weight
work|work
workFunction|work function
workPerUnitWeight|work per unit weight`
