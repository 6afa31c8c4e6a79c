/**
 */
package org.runoff.model.internal.study;

import java.time.LocalDate;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.runoff.model.internal.Numbers;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.runoff.model.internal.study.StudyPackage
 * @generated
 */
public class StudyFactory extends EFactoryImpl
{
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final StudyFactory eINSTANCE = init();

	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static StudyFactory init()
	{
		try
		{
			StudyFactory theStudyFactory = (StudyFactory)EPackage.Registry.INSTANCE.getEFactory(StudyPackage.eNS_URI);
			if (theStudyFactory != null)
			{
				return theStudyFactory;
			}
		}
		catch (Exception exception)
		{
			EcorePlugin.INSTANCE.log(exception);
		}
		return new StudyFactory();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public StudyFactory()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass)
	{
		switch (eClass.getClassifierID())
		{
			case StudyPackage.STUDY: return createStudy();
			case StudyPackage.DATA_SOURCE: return createDataSource();
			case StudyPackage.COLUMN_ROLE: return createColumnRole();
			case StudyPackage.ROW_FILTER: return createRowFilter();
			case StudyPackage.SETTING: return createSetting();
			case StudyPackage.VALUATION_SETTINGS: return createValuationSettings();
			case StudyPackage.SEGMENTATION: return createSegmentation();
			case StudyPackage.ECONOMICS: return createEconomics();
			case StudyPackage.METHOD_ENTRY: return createMethodEntry();
			case StudyPackage.FACTOR_CHOICES: return createFactorChoices();
			case StudyPackage.EXCLUDED_RATIO: return createExcludedRatio();
			case StudyPackage.TYPED_FACTOR: return createTypedFactor();
			case StudyPackage.PORTFOLIO: return createPortfolio();
			case StudyPackage.CLAIM: return createClaim();
			case StudyPackage.PAYMENT: return createPayment();
			case StudyPackage.SEGMENT: return createSegment();
			case StudyPackage.BICH_OPTIONS: return createBichOptions();
			case StudyPackage.BOOTSTRAP_OPTIONS: return createBootstrapOptions();
			case StudyPackage.CALIBRATION_OPTIONS: return createCalibrationOptions();
			case StudyPackage.SWEEP: return createSweep();
			case StudyPackage.BACKTEST_OPTIONS: return createBacktestOptions();
			case StudyPackage.BOOKING: return createBooking();
			case StudyPackage.WEIGHT: return createWeight();
			case StudyPackage.RESULTS: return createResults();
			case StudyPackage.NOTE: return createNote();
			case StudyPackage.DATA_SUMMARY: return createDataSummary();
			case StudyPackage.FILE_SUMMARY: return createFileSummary();
			case StudyPackage.TALLY: return createTally();
			case StudyPackage.LISTED_CLAIM: return createListedClaim();
			case StudyPackage.RESULT_TABLE: return createResultTable();
			case StudyPackage.RESULT_COLUMN: return createResultColumn();
			case StudyPackage.DISTRIBUTION: return createDistribution();
			case StudyPackage.CASH_FLOW: return createCashFlow();
			case StudyPackage.RESERVE_RUN: return createReserveRun();
			case StudyPackage.METHOD_RESERVE: return createMethodReserve();
			case StudyPackage.RESERVE_ROW: return createReserveRow();
			case StudyPackage.BICH_RUN: return createBichRun();
			case StudyPackage.METHOD_BICH: return createMethodBich();
			case StudyPackage.BICH_ROW: return createBichRow();
			case StudyPackage.SIMILARITY: return createSimilarity();
			case StudyPackage.COMPARISON: return createComparison();
			case StudyPackage.BOOTSTRAP_RUN: return createBootstrapRun();
			case StudyPackage.METHOD_BOOTSTRAP: return createMethodBootstrap();
			case StudyPackage.BOOTSTRAP_ROW: return createBootstrapRow();
			case StudyPackage.CALIBRATION_RUN: return createCalibrationRun();
			case StudyPackage.TRIAL: return createTrial();
			case StudyPackage.BACKTEST_RUN: return createBacktestRun();
			case StudyPackage.METHOD_BACKTEST: return createMethodBacktest();
			case StudyPackage.BACKTEST_ROW: return createBacktestRow();
			case StudyPackage.SELECTION_RUN: return createSelectionRun();
			case StudyPackage.SELECTION_ROW: return createSelectionRow();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue)
	{
		switch (eDataType.getClassifierID())
		{
			case StudyPackage.SOURCE_KIND:
				return createSourceKindFromString(eDataType, initialValue);
			case StudyPackage.TRIANGLE_MEASURE:
				return createTriangleMeasureFromString(eDataType, initialValue);
			case StudyPackage.PERIOD_GRAIN:
				return createPeriodGrainFromString(eDataType, initialValue);
			case StudyPackage.BASIS:
				return createBasisFromString(eDataType, initialValue);
			case StudyPackage.SEGMENTATION_MODE:
				return createSegmentationModeFromString(eDataType, initialValue);
			case StudyPackage.PRICE_LEVEL:
				return createPriceLevelFromString(eDataType, initialValue);
			case StudyPackage.TREATMENT:
				return createTreatmentFromString(eDataType, initialValue);
			case StudyPackage.SCHEME_CHOICE:
				return createSchemeChoiceFromString(eDataType, initialValue);
			case StudyPackage.STANDARDIZATION_CHOICE:
				return createStandardizationChoiceFromString(eDataType, initialValue);
			case StudyPackage.RESIDUAL_CHOICE:
				return createResidualChoiceFromString(eDataType, initialValue);
			case StudyPackage.PROCESS_CHOICE:
				return createProcessChoiceFromString(eDataType, initialValue);
			case StudyPackage.NOTE_KIND:
				return createNoteKindFromString(eDataType, initialValue);
			case StudyPackage.CHART_HINT:
				return createChartHintFromString(eDataType, initialValue);
			case StudyPackage.STANDING:
				return createStandingFromString(eDataType, initialValue);
			case StudyPackage.DATE:
				return createDateFromString(eDataType, initialValue);
			case StudyPackage.NUMBERS:
				return createNumbersFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue)
	{
		switch (eDataType.getClassifierID())
		{
			case StudyPackage.SOURCE_KIND:
				return convertSourceKindToString(eDataType, instanceValue);
			case StudyPackage.TRIANGLE_MEASURE:
				return convertTriangleMeasureToString(eDataType, instanceValue);
			case StudyPackage.PERIOD_GRAIN:
				return convertPeriodGrainToString(eDataType, instanceValue);
			case StudyPackage.BASIS:
				return convertBasisToString(eDataType, instanceValue);
			case StudyPackage.SEGMENTATION_MODE:
				return convertSegmentationModeToString(eDataType, instanceValue);
			case StudyPackage.PRICE_LEVEL:
				return convertPriceLevelToString(eDataType, instanceValue);
			case StudyPackage.TREATMENT:
				return convertTreatmentToString(eDataType, instanceValue);
			case StudyPackage.SCHEME_CHOICE:
				return convertSchemeChoiceToString(eDataType, instanceValue);
			case StudyPackage.STANDARDIZATION_CHOICE:
				return convertStandardizationChoiceToString(eDataType, instanceValue);
			case StudyPackage.RESIDUAL_CHOICE:
				return convertResidualChoiceToString(eDataType, instanceValue);
			case StudyPackage.PROCESS_CHOICE:
				return convertProcessChoiceToString(eDataType, instanceValue);
			case StudyPackage.NOTE_KIND:
				return convertNoteKindToString(eDataType, instanceValue);
			case StudyPackage.CHART_HINT:
				return convertChartHintToString(eDataType, instanceValue);
			case StudyPackage.STANDING:
				return convertStandingToString(eDataType, instanceValue);
			case StudyPackage.DATE:
				return convertDateToString(eDataType, instanceValue);
			case StudyPackage.NUMBERS:
				return convertNumbersToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Study createStudy()
	{
		Study study = new Study();
		return study;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DataSource createDataSource()
	{
		DataSource dataSource = new DataSource();
		return dataSource;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ColumnRole createColumnRole()
	{
		ColumnRole columnRole = new ColumnRole();
		return columnRole;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RowFilter createRowFilter()
	{
		RowFilter rowFilter = new RowFilter();
		return rowFilter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Setting createSetting()
	{
		Setting setting = new Setting();
		return setting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ValuationSettings createValuationSettings()
	{
		ValuationSettings valuationSettings = new ValuationSettings();
		return valuationSettings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Segmentation createSegmentation()
	{
		Segmentation segmentation = new Segmentation();
		return segmentation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Economics createEconomics()
	{
		Economics economics = new Economics();
		return economics;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MethodEntry createMethodEntry()
	{
		MethodEntry methodEntry = new MethodEntry();
		return methodEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FactorChoices createFactorChoices()
	{
		FactorChoices factorChoices = new FactorChoices();
		return factorChoices;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ExcludedRatio createExcludedRatio()
	{
		ExcludedRatio excludedRatio = new ExcludedRatio();
		return excludedRatio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TypedFactor createTypedFactor()
	{
		TypedFactor typedFactor = new TypedFactor();
		return typedFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Portfolio createPortfolio()
	{
		Portfolio portfolio = new Portfolio();
		return portfolio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Claim createClaim()
	{
		Claim claim = new Claim();
		return claim;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Payment createPayment()
	{
		Payment payment = new Payment();
		return payment;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Segment createSegment()
	{
		Segment segment = new Segment();
		return segment;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BichOptions createBichOptions()
	{
		BichOptions bichOptions = new BichOptions();
		return bichOptions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BootstrapOptions createBootstrapOptions()
	{
		BootstrapOptions bootstrapOptions = new BootstrapOptions();
		return bootstrapOptions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CalibrationOptions createCalibrationOptions()
	{
		CalibrationOptions calibrationOptions = new CalibrationOptions();
		return calibrationOptions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Sweep createSweep()
	{
		Sweep sweep = new Sweep();
		return sweep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BacktestOptions createBacktestOptions()
	{
		BacktestOptions backtestOptions = new BacktestOptions();
		return backtestOptions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Booking createBooking()
	{
		Booking booking = new Booking();
		return booking;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Weight createWeight()
	{
		Weight weight = new Weight();
		return weight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Results createResults()
	{
		Results results = new Results();
		return results;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Note createNote()
	{
		Note note = new Note();
		return note;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DataSummary createDataSummary()
	{
		DataSummary dataSummary = new DataSummary();
		return dataSummary;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FileSummary createFileSummary()
	{
		FileSummary fileSummary = new FileSummary();
		return fileSummary;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Tally createTally()
	{
		Tally tally = new Tally();
		return tally;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ListedClaim createListedClaim()
	{
		ListedClaim listedClaim = new ListedClaim();
		return listedClaim;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ResultTable createResultTable()
	{
		ResultTable resultTable = new ResultTable();
		return resultTable;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ResultColumn createResultColumn()
	{
		ResultColumn resultColumn = new ResultColumn();
		return resultColumn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Distribution createDistribution()
	{
		Distribution distribution = new Distribution();
		return distribution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CashFlow createCashFlow()
	{
		CashFlow cashFlow = new CashFlow();
		return cashFlow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ReserveRun createReserveRun()
	{
		ReserveRun reserveRun = new ReserveRun();
		return reserveRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MethodReserve createMethodReserve()
	{
		MethodReserve methodReserve = new MethodReserve();
		return methodReserve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ReserveRow createReserveRow()
	{
		ReserveRow reserveRow = new ReserveRow();
		return reserveRow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BichRun createBichRun()
	{
		BichRun bichRun = new BichRun();
		return bichRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MethodBich createMethodBich()
	{
		MethodBich methodBich = new MethodBich();
		return methodBich;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BichRow createBichRow()
	{
		BichRow bichRow = new BichRow();
		return bichRow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Similarity createSimilarity()
	{
		Similarity similarity = new Similarity();
		return similarity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Comparison createComparison()
	{
		Comparison comparison = new Comparison();
		return comparison;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BootstrapRun createBootstrapRun()
	{
		BootstrapRun bootstrapRun = new BootstrapRun();
		return bootstrapRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MethodBootstrap createMethodBootstrap()
	{
		MethodBootstrap methodBootstrap = new MethodBootstrap();
		return methodBootstrap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BootstrapRow createBootstrapRow()
	{
		BootstrapRow bootstrapRow = new BootstrapRow();
		return bootstrapRow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CalibrationRun createCalibrationRun()
	{
		CalibrationRun calibrationRun = new CalibrationRun();
		return calibrationRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Trial createTrial()
	{
		Trial trial = new Trial();
		return trial;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BacktestRun createBacktestRun()
	{
		BacktestRun backtestRun = new BacktestRun();
		return backtestRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MethodBacktest createMethodBacktest()
	{
		MethodBacktest methodBacktest = new MethodBacktest();
		return methodBacktest;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BacktestRow createBacktestRow()
	{
		BacktestRow backtestRow = new BacktestRow();
		return backtestRow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SelectionRun createSelectionRun()
	{
		SelectionRun selectionRun = new SelectionRun();
		return selectionRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SelectionRow createSelectionRow()
	{
		SelectionRow selectionRow = new SelectionRow();
		return selectionRow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SourceKind createSourceKind(String literal)
	{
		SourceKind result = SourceKind.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.SOURCE_KIND.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SourceKind createSourceKindFromString(EDataType eDataType, String initialValue)
	{
		return createSourceKind(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSourceKind(SourceKind instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSourceKindToString(EDataType eDataType, Object instanceValue)
	{
		return convertSourceKind((SourceKind)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TriangleMeasure createTriangleMeasure(String literal)
	{
		TriangleMeasure result = TriangleMeasure.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.TRIANGLE_MEASURE.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TriangleMeasure createTriangleMeasureFromString(EDataType eDataType, String initialValue)
	{
		return createTriangleMeasure(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertTriangleMeasure(TriangleMeasure instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertTriangleMeasureToString(EDataType eDataType, Object instanceValue)
	{
		return convertTriangleMeasure((TriangleMeasure)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PeriodGrain createPeriodGrain(String literal)
	{
		PeriodGrain result = PeriodGrain.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.PERIOD_GRAIN.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PeriodGrain createPeriodGrainFromString(EDataType eDataType, String initialValue)
	{
		return createPeriodGrain(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPeriodGrain(PeriodGrain instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPeriodGrainToString(EDataType eDataType, Object instanceValue)
	{
		return convertPeriodGrain((PeriodGrain)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Basis createBasis(String literal)
	{
		Basis result = Basis.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.BASIS.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Basis createBasisFromString(EDataType eDataType, String initialValue)
	{
		return createBasis(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBasis(Basis instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBasisToString(EDataType eDataType, Object instanceValue)
	{
		return convertBasis((Basis)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SegmentationMode createSegmentationMode(String literal)
	{
		SegmentationMode result = SegmentationMode.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.SEGMENTATION_MODE.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SegmentationMode createSegmentationModeFromString(EDataType eDataType, String initialValue)
	{
		return createSegmentationMode(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSegmentationMode(SegmentationMode instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSegmentationModeToString(EDataType eDataType, Object instanceValue)
	{
		return convertSegmentationMode((SegmentationMode)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PriceLevel createPriceLevel(String literal)
	{
		PriceLevel result = PriceLevel.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.PRICE_LEVEL.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PriceLevel createPriceLevelFromString(EDataType eDataType, String initialValue)
	{
		return createPriceLevel(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPriceLevel(PriceLevel instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPriceLevelToString(EDataType eDataType, Object instanceValue)
	{
		return convertPriceLevel((PriceLevel)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Treatment createTreatment(String literal)
	{
		Treatment result = Treatment.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.TREATMENT.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Treatment createTreatmentFromString(EDataType eDataType, String initialValue)
	{
		return createTreatment(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertTreatment(Treatment instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertTreatmentToString(EDataType eDataType, Object instanceValue)
	{
		return convertTreatment((Treatment)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SchemeChoice createSchemeChoice(String literal)
	{
		SchemeChoice result = SchemeChoice.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.SCHEME_CHOICE.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SchemeChoice createSchemeChoiceFromString(EDataType eDataType, String initialValue)
	{
		return createSchemeChoice(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSchemeChoice(SchemeChoice instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSchemeChoiceToString(EDataType eDataType, Object instanceValue)
	{
		return convertSchemeChoice((SchemeChoice)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public StandardizationChoice createStandardizationChoice(String literal)
	{
		StandardizationChoice result = StandardizationChoice.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.STANDARDIZATION_CHOICE.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public StandardizationChoice createStandardizationChoiceFromString(EDataType eDataType, String initialValue)
	{
		return createStandardizationChoice(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStandardizationChoice(StandardizationChoice instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStandardizationChoiceToString(EDataType eDataType, Object instanceValue)
	{
		return convertStandardizationChoice((StandardizationChoice)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ResidualChoice createResidualChoice(String literal)
	{
		ResidualChoice result = ResidualChoice.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.RESIDUAL_CHOICE.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ResidualChoice createResidualChoiceFromString(EDataType eDataType, String initialValue)
	{
		return createResidualChoice(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertResidualChoice(ResidualChoice instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertResidualChoiceToString(EDataType eDataType, Object instanceValue)
	{
		return convertResidualChoice((ResidualChoice)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ProcessChoice createProcessChoice(String literal)
	{
		ProcessChoice result = ProcessChoice.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.PROCESS_CHOICE.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ProcessChoice createProcessChoiceFromString(EDataType eDataType, String initialValue)
	{
		return createProcessChoice(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertProcessChoice(ProcessChoice instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertProcessChoiceToString(EDataType eDataType, Object instanceValue)
	{
		return convertProcessChoice((ProcessChoice)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NoteKind createNoteKind(String literal)
	{
		NoteKind result = NoteKind.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.NOTE_KIND.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NoteKind createNoteKindFromString(EDataType eDataType, String initialValue)
	{
		return createNoteKind(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertNoteKind(NoteKind instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertNoteKindToString(EDataType eDataType, Object instanceValue)
	{
		return convertNoteKind((NoteKind)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ChartHint createChartHint(String literal)
	{
		ChartHint result = ChartHint.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.CHART_HINT.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ChartHint createChartHintFromString(EDataType eDataType, String initialValue)
	{
		return createChartHint(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertChartHint(ChartHint instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertChartHintToString(EDataType eDataType, Object instanceValue)
	{
		return convertChartHint((ChartHint)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Standing createStanding(String literal)
	{
		Standing result = Standing.get(literal);
		if (result == null) throw new IllegalArgumentException("The value '" + literal + "' is not a valid enumerator of '" + StudyPackage.Literals.STANDING.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Standing createStandingFromString(EDataType eDataType, String initialValue)
	{
		return createStanding(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStanding(Standing instanceValue)
	{
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStandingToString(EDataType eDataType, Object instanceValue)
	{
		return convertStanding((Standing)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LocalDate createDate(final String it)
	{
		return it == null ? null : LocalDate.parse(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LocalDate createDateFromString(EDataType eDataType, String initialValue)
	{
		return createDate(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDate(final LocalDate it)
	{
		return it == null ? null : it.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDateToString(EDataType eDataType, Object instanceValue)
	{
		return convertDate((LocalDate)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Numbers createNumbers(final String it)
	{
		return it == null ? null : Numbers.parse(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Numbers createNumbersFromString(EDataType eDataType, String initialValue)
	{
		return createNumbers(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertNumbers(final Numbers it)
	{
		return it == null ? null : it.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertNumbersToString(EDataType eDataType, Object instanceValue)
	{
		return convertNumbers((Numbers)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public StudyPackage getStudyPackage()
	{
		return (StudyPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static StudyPackage getPackage()
	{
		return StudyPackage.eINSTANCE;
	}

} //StudyFactory
