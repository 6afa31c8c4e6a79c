/**
 */
package org.runoff.model.internal.study;

import java.time.LocalDate;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.runoff.model.internal.Numbers;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.runoff.model.internal.study.StudyFactory
 * @generated
 */
public class StudyPackage extends EPackageImpl
{
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNAME = "study";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNS_URI = "urn:runoff:study";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNS_PREFIX = "runoff";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final StudyPackage eINSTANCE = org.runoff.model.internal.study.StudyPackage.init();

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Study <em>Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Study
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy()
	 * @generated
	 */
	public static final int STUDY = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__FORMAT_VERSION = 0;

	/**
	 * The feature id for the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__TITLE = 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__DESCRIPTION = 2;

	/**
	 * The feature id for the '<em><b>Sources</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__SOURCES = 3;

	/**
	 * The feature id for the '<em><b>Valuation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__VALUATION = 4;

	/**
	 * The feature id for the '<em><b>Segmentation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__SEGMENTATION = 5;

	/**
	 * The feature id for the '<em><b>Economics</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__ECONOMICS = 6;

	/**
	 * The feature id for the '<em><b>Methods</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__METHODS = 7;

	/**
	 * The feature id for the '<em><b>Factors</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__FACTORS = 8;

	/**
	 * The feature id for the '<em><b>Amendments</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__AMENDMENTS = 9;

	/**
	 * The feature id for the '<em><b>Bich</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__BICH = 10;

	/**
	 * The feature id for the '<em><b>Bootstrap</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__BOOTSTRAP = 11;

	/**
	 * The feature id for the '<em><b>Calibration</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__CALIBRATION = 12;

	/**
	 * The feature id for the '<em><b>Backtest</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__BACKTEST = 13;

	/**
	 * The feature id for the '<em><b>Bookings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__BOOKINGS = 14;

	/**
	 * The feature id for the '<em><b>Results</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__RESULTS = 15;

	/**
	 * The number of structural features of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_FEATURE_COUNT = 16;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.DataSource <em>Data Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.DataSource
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSource()
	 * @generated
	 */
	public static final int DATA_SOURCE = 1;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__KIND = 0;

	/**
	 * The feature id for the '<em><b>Measure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__MEASURE = 1;

	/**
	 * The feature id for the '<em><b>Path</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__PATH = 2;

	/**
	 * The feature id for the '<em><b>Checksum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__CHECKSUM = 3;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__COLUMNS = 4;

	/**
	 * The feature id for the '<em><b>Filters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__FILTERS = 5;

	/**
	 * The feature id for the '<em><b>Options</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__OPTIONS = 6;

	/**
	 * The feature id for the '<em><b>Background Columns</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__BACKGROUND_COLUMNS = 7;

	/**
	 * The feature id for the '<em><b>Lines</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE__LINES = 8;

	/**
	 * The number of structural features of the '<em>Data Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SOURCE_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ColumnRole <em>Column Role</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ColumnRole
	 * @see org.runoff.model.internal.study.StudyPackage#getColumnRole()
	 * @generated
	 */
	public static final int COLUMN_ROLE = 2;

	/**
	 * The feature id for the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_ROLE__ROLE = 0;

	/**
	 * The feature id for the '<em><b>Header</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_ROLE__HEADER = 1;

	/**
	 * The number of structural features of the '<em>Column Role</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COLUMN_ROLE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.RowFilter <em>Row Filter</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.RowFilter
	 * @see org.runoff.model.internal.study.StudyPackage#getRowFilter()
	 * @generated
	 */
	public static final int ROW_FILTER = 3;

	/**
	 * The feature id for the '<em><b>Header</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ROW_FILTER__HEADER = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ROW_FILTER__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Row Filter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ROW_FILTER_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Setting <em>Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Setting
	 * @see org.runoff.model.internal.study.StudyPackage#getSetting()
	 * @generated
	 */
	public static final int SETTING = 4;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SETTING__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SETTING__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SETTING_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ValuationSettings <em>Valuation Settings</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ValuationSettings
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings()
	 * @generated
	 */
	public static final int VALUATION_SETTINGS = 5;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS__DATE = 0;

	/**
	 * The feature id for the '<em><b>Grain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS__GRAIN = 1;

	/**
	 * The feature id for the '<em><b>Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS__PERIODS = 2;

	/**
	 * The feature id for the '<em><b>Tail Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS__TAIL_PERIODS = 3;

	/**
	 * The feature id for the '<em><b>History From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS__HISTORY_FROM = 4;

	/**
	 * The feature id for the '<em><b>History To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS__HISTORY_TO = 5;

	/**
	 * The feature id for the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS__BASIS = 6;

	/**
	 * The feature id for the '<em><b>Large Claim Threshold</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS__LARGE_CLAIM_THRESHOLD = 7;

	/**
	 * The number of structural features of the '<em>Valuation Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUATION_SETTINGS_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Segmentation <em>Segmentation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Segmentation
	 * @see org.runoff.model.internal.study.StudyPackage#getSegmentation()
	 * @generated
	 */
	public static final int SEGMENTATION = 6;

	/**
	 * The feature id for the '<em><b>Mode</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEGMENTATION__MODE = 0;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEGMENTATION__COLUMNS = 1;

	/**
	 * The number of structural features of the '<em>Segmentation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEGMENTATION_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Economics <em>Economics</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Economics
	 * @see org.runoff.model.internal.study.StudyPackage#getEconomics()
	 * @generated
	 */
	public static final int ECONOMICS = 7;

	/**
	 * The feature id for the '<em><b>Price Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ECONOMICS__PRICE_LEVEL = 0;

	/**
	 * The feature id for the '<em><b>Future Inflation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ECONOMICS__FUTURE_INFLATION = 1;

	/**
	 * The feature id for the '<em><b>Discount Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ECONOMICS__DISCOUNT_RATE = 2;

	/**
	 * The number of structural features of the '<em>Economics</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ECONOMICS_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.MethodEntry <em>Method Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.MethodEntry
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodEntry()
	 * @generated
	 */
	public static final int METHOD_ENTRY = 8;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_ENTRY__ID = 0;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_ENTRY__VERSION = 1;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_ENTRY__LABEL = 2;

	/**
	 * The feature id for the '<em><b>Enabled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_ENTRY__ENABLED = 3;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_ENTRY__PARAMETERS = 4;

	/**
	 * The number of structural features of the '<em>Method Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_ENTRY_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.FactorChoices <em>Factor Choices</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.FactorChoices
	 * @see org.runoff.model.internal.study.StudyPackage#getFactorChoices()
	 * @generated
	 */
	public static final int FACTOR_CHOICES = 9;

	/**
	 * The feature id for the '<em><b>Excluded Ratios</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_CHOICES__EXCLUDED_RATIOS = 0;

	/**
	 * The feature id for the '<em><b>Typed Factors</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_CHOICES__TYPED_FACTORS = 1;

	/**
	 * The number of structural features of the '<em>Factor Choices</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_CHOICES_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ExcludedRatio <em>Excluded Ratio</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ExcludedRatio
	 * @see org.runoff.model.internal.study.StudyPackage#getExcludedRatio()
	 * @generated
	 */
	public static final int EXCLUDED_RATIO = 10;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int EXCLUDED_RATIO__PERIOD = 0;

	/**
	 * The feature id for the '<em><b>Development</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int EXCLUDED_RATIO__DEVELOPMENT = 1;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int EXCLUDED_RATIO__SEGMENT = 2;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int EXCLUDED_RATIO__REASON = 3;

	/**
	 * The number of structural features of the '<em>Excluded Ratio</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int EXCLUDED_RATIO_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.TypedFactor <em>Typed Factor</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.TypedFactor
	 * @see org.runoff.model.internal.study.StudyPackage#getTypedFactor()
	 * @generated
	 */
	public static final int TYPED_FACTOR = 11;

	/**
	 * The feature id for the '<em><b>Development</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TYPED_FACTOR__DEVELOPMENT = 0;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TYPED_FACTOR__FACTOR = 1;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TYPED_FACTOR__SEGMENT = 2;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TYPED_FACTOR__REASON = 3;

	/**
	 * The number of structural features of the '<em>Typed Factor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TYPED_FACTOR_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Portfolio <em>Portfolio</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Portfolio
	 * @see org.runoff.model.internal.study.StudyPackage#getPortfolio()
	 * @generated
	 */
	public static final int PORTFOLIO = 12;

	/**
	 * The feature id for the '<em><b>Claims</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORTFOLIO__CLAIMS = 0;

	/**
	 * The number of structural features of the '<em>Portfolio</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORTFOLIO_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Claim <em>Claim</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Claim
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim()
	 * @generated
	 */
	public static final int CLAIM = 13;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM__ID = 0;

	/**
	 * The feature id for the '<em><b>Occurred</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM__OCCURRED = 1;

	/**
	 * The feature id for the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM__REPORTED = 2;

	/**
	 * The feature id for the '<em><b>Closed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM__CLOSED = 3;

	/**
	 * The feature id for the '<em><b>Treatment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM__TREATMENT = 4;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM__REASON = 5;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM__SEGMENTS = 6;

	/**
	 * The feature id for the '<em><b>Payments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM__PAYMENTS = 7;

	/**
	 * The number of structural features of the '<em>Claim</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CLAIM_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Payment <em>Payment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Payment
	 * @see org.runoff.model.internal.study.StudyPackage#getPayment()
	 * @generated
	 */
	public static final int PAYMENT = 14;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PAYMENT__DATE = 0;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PAYMENT__AMOUNT = 1;

	/**
	 * The feature id for the '<em><b>Case Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PAYMENT__CASE_RESERVE = 2;

	/**
	 * The number of structural features of the '<em>Payment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PAYMENT_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Segment <em>Segment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Segment
	 * @see org.runoff.model.internal.study.StudyPackage#getSegment()
	 * @generated
	 */
	public static final int SEGMENT = 15;

	/**
	 * The feature id for the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEGMENT__COLUMN = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEGMENT__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Segment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEGMENT_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BichOptions <em>Bich Options</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BichOptions
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions()
	 * @generated
	 */
	public static final int BICH_OPTIONS = 16;

	/**
	 * The feature id for the '<em><b>Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__REPETITIONS = 0;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__SEED = 1;

	/**
	 * The feature id for the '<em><b>Target Precision</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__TARGET_PRECISION = 2;

	/**
	 * The feature id for the '<em><b>Max Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__MAX_REPETITIONS = 3;

	/**
	 * The feature id for the '<em><b>Fixed Report Counts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__FIXED_REPORT_COUNTS = 4;

	/**
	 * The feature id for the '<em><b>Lower Bound</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__LOWER_BOUND = 5;

	/**
	 * The feature id for the '<em><b>Upper Bound</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__UPPER_BOUND = 6;

	/**
	 * The feature id for the '<em><b>Prior Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__PRIOR_CV = 7;

	/**
	 * The feature id for the '<em><b>One Year</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__ONE_YEAR = 8;

	/**
	 * The feature id for the '<em><b>Run Off Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS__RUN_OFF_PERIODS = 9;

	/**
	 * The number of structural features of the '<em>Bich Options</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_OPTIONS_FEATURE_COUNT = 10;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BootstrapOptions <em>Bootstrap Options</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BootstrapOptions
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions()
	 * @generated
	 */
	public static final int BOOTSTRAP_OPTIONS = 17;

	/**
	 * The feature id for the '<em><b>Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__REPETITIONS = 0;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__SEED = 1;

	/**
	 * The feature id for the '<em><b>Scheme</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__SCHEME = 2;

	/**
	 * The feature id for the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__POWER = 3;

	/**
	 * The feature id for the '<em><b>Standardization</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__STANDARDIZATION = 4;

	/**
	 * The feature id for the '<em><b>Inner Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__INNER_REPETITIONS = 5;

	/**
	 * The feature id for the '<em><b>Residuals</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__RESIDUALS = 6;

	/**
	 * The feature id for the '<em><b>Reestimate Dispersion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__REESTIMATE_DISPERSION = 7;

	/**
	 * The feature id for the '<em><b>Process</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS__PROCESS = 8;

	/**
	 * The number of structural features of the '<em>Bootstrap Options</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_OPTIONS_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.CalibrationOptions <em>Calibration Options</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.CalibrationOptions
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationOptions()
	 * @generated
	 */
	public static final int CALIBRATION_OPTIONS = 18;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_OPTIONS__METHOD = 0;

	/**
	 * The feature id for the '<em><b>Sweeps</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_OPTIONS__SWEEPS = 1;

	/**
	 * The number of structural features of the '<em>Calibration Options</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_OPTIONS_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Sweep <em>Sweep</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Sweep
	 * @see org.runoff.model.internal.study.StudyPackage#getSweep()
	 * @generated
	 */
	public static final int SWEEP = 19;

	/**
	 * The feature id for the '<em><b>Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP__PARAMETER = 0;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP__VALUES = 1;

	/**
	 * The number of structural features of the '<em>Sweep</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BacktestOptions <em>Backtest Options</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BacktestOptions
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestOptions()
	 * @generated
	 */
	public static final int BACKTEST_OPTIONS = 20;

	/**
	 * The feature id for the '<em><b>Dates</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_OPTIONS__DATES = 0;

	/**
	 * The feature id for the '<em><b>Periods Back</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_OPTIONS__PERIODS_BACK = 1;

	/**
	 * The number of structural features of the '<em>Backtest Options</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_OPTIONS_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Booking <em>Booking</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Booking
	 * @see org.runoff.model.internal.study.StudyPackage#getBooking()
	 * @generated
	 */
	public static final int BOOKING = 21;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOKING__PERIOD = 0;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOKING__AMOUNT = 1;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOKING__REASON = 2;

	/**
	 * The feature id for the '<em><b>Weights</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOKING__WEIGHTS = 3;

	/**
	 * The number of structural features of the '<em>Booking</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOKING_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Weight <em>Weight</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Weight
	 * @see org.runoff.model.internal.study.StudyPackage#getWeight()
	 * @generated
	 */
	public static final int WEIGHT = 22;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int WEIGHT__METHOD = 0;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int WEIGHT__WEIGHT = 1;

	/**
	 * The number of structural features of the '<em>Weight</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int WEIGHT_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Results <em>Results</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Results
	 * @see org.runoff.model.internal.study.StudyPackage#getResults()
	 * @generated
	 */
	public static final int RESULTS = 23;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULTS__RESERVE = 0;

	/**
	 * The feature id for the '<em><b>Bich</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULTS__BICH = 1;

	/**
	 * The feature id for the '<em><b>Bootstrap</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULTS__BOOTSTRAP = 2;

	/**
	 * The feature id for the '<em><b>Calibration</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULTS__CALIBRATION = 3;

	/**
	 * The feature id for the '<em><b>Backtest</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULTS__BACKTEST = 4;

	/**
	 * The feature id for the '<em><b>Selection</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULTS__SELECTION = 5;

	/**
	 * The number of structural features of the '<em>Results</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULTS_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Run <em>Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Run
	 * @see org.runoff.model.internal.study.StudyPackage#getRun()
	 * @generated
	 */
	public static final int RUN = 24;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RUN__FINGERPRINT = 0;

	/**
	 * The feature id for the '<em><b>Product Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RUN__PRODUCT_VERSION = 1;

	/**
	 * The feature id for the '<em><b>Partial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RUN__PARTIAL = 2;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RUN__DATA = 3;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RUN__NOTES = 4;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RUN__EXHIBITS = 5;

	/**
	 * The number of structural features of the '<em>Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RUN_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Note <em>Note</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Note
	 * @see org.runoff.model.internal.study.StudyPackage#getNote()
	 * @generated
	 */
	public static final int NOTE = 25;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NOTE__KIND = 0;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NOTE__TEXT = 1;

	/**
	 * The number of structural features of the '<em>Note</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NOTE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.DataSummary <em>Data Summary</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.DataSummary
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary()
	 * @generated
	 */
	public static final int DATA_SUMMARY = 26;

	/**
	 * The feature id for the '<em><b>Valuation Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__VALUATION_DATE = 0;

	/**
	 * The feature id for the '<em><b>Grain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__GRAIN = 1;

	/**
	 * The feature id for the '<em><b>Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__PERIODS = 2;

	/**
	 * The feature id for the '<em><b>Tail Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__TAIL_PERIODS = 3;

	/**
	 * The feature id for the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__BASIS = 4;

	/**
	 * The feature id for the '<em><b>History From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__HISTORY_FROM = 5;

	/**
	 * The feature id for the '<em><b>History To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__HISTORY_TO = 6;

	/**
	 * The feature id for the '<em><b>Reported Claims</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__REPORTED_CLAIMS = 7;

	/**
	 * The feature id for the '<em><b>Open Claims</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__OPEN_CLAIMS = 8;

	/**
	 * The feature id for the '<em><b>Historic Claims</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__HISTORIC_CLAIMS = 9;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__SEGMENTS = 10;

	/**
	 * The feature id for the '<em><b>Files</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__FILES = 11;

	/**
	 * The feature id for the '<em><b>Claim Counts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__CLAIM_COUNTS = 12;

	/**
	 * The feature id for the '<em><b>Large Claims</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY__LARGE_CLAIMS = 13;

	/**
	 * The number of structural features of the '<em>Data Summary</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DATA_SUMMARY_FEATURE_COUNT = 14;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.FileSummary <em>File Summary</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.FileSummary
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary()
	 * @generated
	 */
	public static final int FILE_SUMMARY = 27;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY__KIND = 0;

	/**
	 * The feature id for the '<em><b>Path</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY__PATH = 1;

	/**
	 * The feature id for the '<em><b>Checksum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY__CHECKSUM = 2;

	/**
	 * The feature id for the '<em><b>Lines Read</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY__LINES_READ = 3;

	/**
	 * The feature id for the '<em><b>Amount Read</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY__AMOUNT_READ = 4;

	/**
	 * The feature id for the '<em><b>Lines Used</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY__LINES_USED = 5;

	/**
	 * The feature id for the '<em><b>Amount Used</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY__AMOUNT_USED = 6;

	/**
	 * The feature id for the '<em><b>Left Out</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY__LEFT_OUT = 7;

	/**
	 * The number of structural features of the '<em>File Summary</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FILE_SUMMARY_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Tally <em>Tally</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Tally
	 * @see org.runoff.model.internal.study.StudyPackage#getTally()
	 * @generated
	 */
	public static final int TALLY = 28;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TALLY__REASON = 0;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TALLY__COUNT = 1;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TALLY__AMOUNT = 2;

	/**
	 * The number of structural features of the '<em>Tally</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TALLY_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ListedClaim <em>Listed Claim</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ListedClaim
	 * @see org.runoff.model.internal.study.StudyPackage#getListedClaim()
	 * @generated
	 */
	public static final int LISTED_CLAIM = 29;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LISTED_CLAIM__ID = 0;

	/**
	 * The feature id for the '<em><b>Occurred</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LISTED_CLAIM__OCCURRED = 1;

	/**
	 * The feature id for the '<em><b>Amount At Report</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LISTED_CLAIM__AMOUNT_AT_REPORT = 2;

	/**
	 * The feature id for the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LISTED_CLAIM__PAID = 3;

	/**
	 * The number of structural features of the '<em>Listed Claim</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LISTED_CLAIM_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ResultTable <em>Result Table</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ResultTable
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable()
	 * @generated
	 */
	public static final int RESULT_TABLE = 30;

	/**
	 * The feature id for the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE__TITLE = 0;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE__SEGMENT = 1;

	/**
	 * The feature id for the '<em><b>Chart</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE__CHART = 2;

	/**
	 * The feature id for the '<em><b>Row Header</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE__ROW_HEADER = 3;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE__DESCRIPTION = 4;

	/**
	 * The feature id for the '<em><b>Positions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE__POSITIONS = 5;

	/**
	 * The feature id for the '<em><b>Row Labels</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE__ROW_LABELS = 6;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE__COLUMNS = 7;

	/**
	 * The number of structural features of the '<em>Result Table</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_TABLE_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ResultColumn <em>Result Column</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ResultColumn
	 * @see org.runoff.model.internal.study.StudyPackage#getResultColumn()
	 * @generated
	 */
	public static final int RESULT_COLUMN = 31;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_COLUMN__NAME = 0;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_COLUMN__VALUES = 1;

	/**
	 * The number of structural features of the '<em>Result Column</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESULT_COLUMN_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Distribution <em>Distribution</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Distribution
	 * @see org.runoff.model.internal.study.StudyPackage#getDistribution()
	 * @generated
	 */
	public static final int DISTRIBUTION = 32;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DISTRIBUTION__FROM = 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DISTRIBUTION__WIDTH = 1;

	/**
	 * The feature id for the '<em><b>Counts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DISTRIBUTION__COUNTS = 2;

	/**
	 * The number of structural features of the '<em>Distribution</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DISTRIBUTION_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.MethodResult <em>Method Result</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.MethodResult
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult()
	 * @generated
	 */
	public static final int METHOD_RESULT = 33;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT__LABEL = 0;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT__ID = 1;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT__VERSION = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT__NAME = 3;

	/**
	 * The feature id for the '<em><b>Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT__FAILURE = 4;

	/**
	 * The feature id for the '<em><b>Warnings</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT__WARNINGS = 5;

	/**
	 * The feature id for the '<em><b>Cash Flows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT__CASH_FLOWS = 6;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT__EXHIBITS = 7;

	/**
	 * The number of structural features of the '<em>Method Result</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESULT_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.CashFlow <em>Cash Flow</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.CashFlow
	 * @see org.runoff.model.internal.study.StudyPackage#getCashFlow()
	 * @generated
	 */
	public static final int CASH_FLOW = 34;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CASH_FLOW__SEGMENT = 0;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CASH_FLOW__PERIOD = 1;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CASH_FLOW__AMOUNT = 2;

	/**
	 * The feature id for the '<em><b>Discounted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CASH_FLOW__DISCOUNTED = 3;

	/**
	 * The number of structural features of the '<em>Cash Flow</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CASH_FLOW_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Row <em>Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Row
	 * @see org.runoff.model.internal.study.StudyPackage#getRow()
	 * @generated
	 */
	public static final int ROW = 35;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ROW__SEGMENT = 0;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ROW__PERIOD = 1;

	/**
	 * The number of structural features of the '<em>Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ROW_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.EstimateRow <em>Estimate Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.EstimateRow
	 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow()
	 * @generated
	 */
	public static final int ESTIMATE_ROW = 36;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__SEGMENT = ROW__SEGMENT;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__PERIOD = ROW__PERIOD;

	/**
	 * The feature id for the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__REPORTED = ROW_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__PAID = ROW_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__RESERVE = ROW_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Ibnr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__IBNR = ROW_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Rbns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__RBNS = ROW_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Case Reserves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__CASE_RESERVES = ROW_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Discounted Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__DISCOUNTED_RESERVE = ROW_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__RMSEP = ROW_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Process Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__PROCESS_ERROR = ROW_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Estimation Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__ESTIMATION_ERROR = ROW_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>One Year Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW__ONE_YEAR_RMSEP = ROW_FEATURE_COUNT + 10;

	/**
	 * The number of structural features of the '<em>Estimate Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_ROW_FEATURE_COUNT = ROW_FEATURE_COUNT + 11;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.PredictiveRow <em>Predictive Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.PredictiveRow
	 * @see org.runoff.model.internal.study.StudyPackage#getPredictiveRow()
	 * @generated
	 */
	public static final int PREDICTIVE_ROW = 37;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__SEGMENT = ESTIMATE_ROW__SEGMENT;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__PERIOD = ESTIMATE_ROW__PERIOD;

	/**
	 * The feature id for the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__REPORTED = ESTIMATE_ROW__REPORTED;

	/**
	 * The feature id for the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__PAID = ESTIMATE_ROW__PAID;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__RESERVE = ESTIMATE_ROW__RESERVE;

	/**
	 * The feature id for the '<em><b>Ibnr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__IBNR = ESTIMATE_ROW__IBNR;

	/**
	 * The feature id for the '<em><b>Rbns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__RBNS = ESTIMATE_ROW__RBNS;

	/**
	 * The feature id for the '<em><b>Case Reserves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__CASE_RESERVES = ESTIMATE_ROW__CASE_RESERVES;

	/**
	 * The feature id for the '<em><b>Discounted Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__DISCOUNTED_RESERVE = ESTIMATE_ROW__DISCOUNTED_RESERVE;

	/**
	 * The feature id for the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__RMSEP = ESTIMATE_ROW__RMSEP;

	/**
	 * The feature id for the '<em><b>Process Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__PROCESS_ERROR = ESTIMATE_ROW__PROCESS_ERROR;

	/**
	 * The feature id for the '<em><b>Estimation Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__ESTIMATION_ERROR = ESTIMATE_ROW__ESTIMATION_ERROR;

	/**
	 * The feature id for the '<em><b>One Year Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__ONE_YEAR_RMSEP = ESTIMATE_ROW__ONE_YEAR_RMSEP;

	/**
	 * The feature id for the '<em><b>Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__PERCENTILES = ESTIMATE_ROW_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW__DISTRIBUTION = ESTIMATE_ROW_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Predictive Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PREDICTIVE_ROW_FEATURE_COUNT = ESTIMATE_ROW_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ReserveRun <em>Reserve Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ReserveRun
	 * @see org.runoff.model.internal.study.StudyPackage#getReserveRun()
	 * @generated
	 */
	public static final int RESERVE_RUN = 38;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_RUN__FINGERPRINT = RUN__FINGERPRINT;

	/**
	 * The feature id for the '<em><b>Product Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_RUN__PRODUCT_VERSION = RUN__PRODUCT_VERSION;

	/**
	 * The feature id for the '<em><b>Partial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_RUN__PARTIAL = RUN__PARTIAL;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_RUN__DATA = RUN__DATA;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_RUN__NOTES = RUN__NOTES;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_RUN__EXHIBITS = RUN__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Methods</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_RUN__METHODS = RUN_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Reserve Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_RUN_FEATURE_COUNT = RUN_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.MethodReserve <em>Method Reserve</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.MethodReserve
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodReserve()
	 * @generated
	 */
	public static final int METHOD_RESERVE = 39;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__LABEL = METHOD_RESULT__LABEL;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__ID = METHOD_RESULT__ID;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__VERSION = METHOD_RESULT__VERSION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__NAME = METHOD_RESULT__NAME;

	/**
	 * The feature id for the '<em><b>Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__FAILURE = METHOD_RESULT__FAILURE;

	/**
	 * The feature id for the '<em><b>Warnings</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__WARNINGS = METHOD_RESULT__WARNINGS;

	/**
	 * The feature id for the '<em><b>Cash Flows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__CASH_FLOWS = METHOD_RESULT__CASH_FLOWS;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__EXHIBITS = METHOD_RESULT__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE__ROWS = METHOD_RESULT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Method Reserve</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_RESERVE_FEATURE_COUNT = METHOD_RESULT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ReserveRow <em>Reserve Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ReserveRow
	 * @see org.runoff.model.internal.study.StudyPackage#getReserveRow()
	 * @generated
	 */
	public static final int RESERVE_ROW = 40;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__SEGMENT = ESTIMATE_ROW__SEGMENT;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__PERIOD = ESTIMATE_ROW__PERIOD;

	/**
	 * The feature id for the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__REPORTED = ESTIMATE_ROW__REPORTED;

	/**
	 * The feature id for the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__PAID = ESTIMATE_ROW__PAID;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__RESERVE = ESTIMATE_ROW__RESERVE;

	/**
	 * The feature id for the '<em><b>Ibnr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__IBNR = ESTIMATE_ROW__IBNR;

	/**
	 * The feature id for the '<em><b>Rbns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__RBNS = ESTIMATE_ROW__RBNS;

	/**
	 * The feature id for the '<em><b>Case Reserves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__CASE_RESERVES = ESTIMATE_ROW__CASE_RESERVES;

	/**
	 * The feature id for the '<em><b>Discounted Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__DISCOUNTED_RESERVE = ESTIMATE_ROW__DISCOUNTED_RESERVE;

	/**
	 * The feature id for the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__RMSEP = ESTIMATE_ROW__RMSEP;

	/**
	 * The feature id for the '<em><b>Process Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__PROCESS_ERROR = ESTIMATE_ROW__PROCESS_ERROR;

	/**
	 * The feature id for the '<em><b>Estimation Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__ESTIMATION_ERROR = ESTIMATE_ROW__ESTIMATION_ERROR;

	/**
	 * The feature id for the '<em><b>One Year Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW__ONE_YEAR_RMSEP = ESTIMATE_ROW__ONE_YEAR_RMSEP;

	/**
	 * The number of structural features of the '<em>Reserve Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RESERVE_ROW_FEATURE_COUNT = ESTIMATE_ROW_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BichRun <em>Bich Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BichRun
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRun()
	 * @generated
	 */
	public static final int BICH_RUN = 41;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__FINGERPRINT = RUN__FINGERPRINT;

	/**
	 * The feature id for the '<em><b>Product Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__PRODUCT_VERSION = RUN__PRODUCT_VERSION;

	/**
	 * The feature id for the '<em><b>Partial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__PARTIAL = RUN__PARTIAL;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__DATA = RUN__DATA;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__NOTES = RUN__NOTES;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__EXHIBITS = RUN__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__SEED = RUN_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__REPETITIONS = RUN_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Attempts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__ATTEMPTS = RUN_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Run Off Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__RUN_OFF_PERIODS = RUN_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Ranking</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__RANKING = RUN_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Similarity</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__SIMILARITY = RUN_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Methods</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__METHODS = RUN_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Comparisons</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN__COMPARISONS = RUN_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Bich Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_RUN_FEATURE_COUNT = RUN_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.MethodBich <em>Method Bich</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.MethodBich
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBich()
	 * @generated
	 */
	public static final int METHOD_BICH = 42;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__LABEL = METHOD_RESULT__LABEL;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__ID = METHOD_RESULT__ID;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__VERSION = METHOD_RESULT__VERSION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__NAME = METHOD_RESULT__NAME;

	/**
	 * The feature id for the '<em><b>Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__FAILURE = METHOD_RESULT__FAILURE;

	/**
	 * The feature id for the '<em><b>Warnings</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__WARNINGS = METHOD_RESULT__WARNINGS;

	/**
	 * The feature id for the '<em><b>Cash Flows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__CASH_FLOWS = METHOD_RESULT__CASH_FLOWS;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__EXHIBITS = METHOD_RESULT__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Bias Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__BIAS_VERDICT = METHOD_RESULT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH__ROWS = METHOD_RESULT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Method Bich</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BICH_FEATURE_COUNT = METHOD_RESULT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BichRow <em>Bich Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BichRow
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow()
	 * @generated
	 */
	public static final int BICH_ROW = 43;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__SEGMENT = PREDICTIVE_ROW__SEGMENT;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__PERIOD = PREDICTIVE_ROW__PERIOD;

	/**
	 * The feature id for the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__REPORTED = PREDICTIVE_ROW__REPORTED;

	/**
	 * The feature id for the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__PAID = PREDICTIVE_ROW__PAID;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RESERVE = PREDICTIVE_ROW__RESERVE;

	/**
	 * The feature id for the '<em><b>Ibnr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__IBNR = PREDICTIVE_ROW__IBNR;

	/**
	 * The feature id for the '<em><b>Rbns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RBNS = PREDICTIVE_ROW__RBNS;

	/**
	 * The feature id for the '<em><b>Case Reserves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__CASE_RESERVES = PREDICTIVE_ROW__CASE_RESERVES;

	/**
	 * The feature id for the '<em><b>Discounted Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__DISCOUNTED_RESERVE = PREDICTIVE_ROW__DISCOUNTED_RESERVE;

	/**
	 * The feature id for the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RMSEP = PREDICTIVE_ROW__RMSEP;

	/**
	 * The feature id for the '<em><b>Process Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__PROCESS_ERROR = PREDICTIVE_ROW__PROCESS_ERROR;

	/**
	 * The feature id for the '<em><b>Estimation Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__ESTIMATION_ERROR = PREDICTIVE_ROW__ESTIMATION_ERROR;

	/**
	 * The feature id for the '<em><b>One Year Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__ONE_YEAR_RMSEP = PREDICTIVE_ROW__ONE_YEAR_RMSEP;

	/**
	 * The feature id for the '<em><b>Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__PERCENTILES = PREDICTIVE_ROW__PERCENTILES;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__DISTRIBUTION = PREDICTIVE_ROW__DISTRIBUTION;

	/**
	 * The feature id for the '<em><b>Rmsep Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RMSEP_LOW = PREDICTIVE_ROW_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Rmsep High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RMSEP_HIGH = PREDICTIVE_ROW_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Analytic Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__ANALYTIC_RMSEP = PREDICTIVE_ROW_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Mean Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__MEAN_RATIO = PREDICTIVE_ROW_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Mean Ratio Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__MEAN_RATIO_ERROR = PREDICTIVE_ROW_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Bias</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__BIAS = PREDICTIVE_ROW_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Bias Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__BIAS_ERROR = PREDICTIVE_ROW_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Unbiased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__UNBIASED = PREDICTIVE_ROW_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Expected Outcome</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__EXPECTED_OUTCOME = PREDICTIVE_ROW_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Mean Outcome</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__MEAN_OUTCOME = PREDICTIVE_ROW_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Mean Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__MEAN_RESERVE = PREDICTIVE_ROW_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Mean Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__MEAN_PAID = PREDICTIVE_ROW_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Mean Reserve Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__MEAN_RESERVE_CV = PREDICTIVE_ROW_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Mean Outcome Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__MEAN_OUTCOME_CV = PREDICTIVE_ROW_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Reserve Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RESERVE_DEVIATION = PREDICTIVE_ROW_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Outcome Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__OUTCOME_DEVIATION = PREDICTIVE_ROW_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Improved Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__IMPROVED_DEVIATION = PREDICTIVE_ROW_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__SCALE = PREDICTIVE_ROW_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Expected Claims</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__EXPECTED_CLAIMS = PREDICTIVE_ROW_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Ratio Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RATIO_PERCENTILES = PREDICTIVE_ROW_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Percentile Bounds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__PERCENTILE_BOUNDS = PREDICTIVE_ROW_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Run Off Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RUN_OFF_MEAN = PREDICTIVE_ROW_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Run Off Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RUN_OFF_PERCENTILES = PREDICTIVE_ROW_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Run Off Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW__RUN_OFF_DISTRIBUTION = PREDICTIVE_ROW_FEATURE_COUNT + 23;

	/**
	 * The number of structural features of the '<em>Bich Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BICH_ROW_FEATURE_COUNT = PREDICTIVE_ROW_FEATURE_COUNT + 24;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Similarity <em>Similarity</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Similarity
	 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity()
	 * @generated
	 */
	public static final int SIMILARITY = 44;

	/**
	 * The feature id for the '<em><b>Rho</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SIMILARITY__RHO = 0;

	/**
	 * The feature id for the '<em><b>Critical Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SIMILARITY__CRITICAL_VALUE = 1;

	/**
	 * The feature id for the '<em><b>Percentile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SIMILARITY__PERCENTILE = 2;

	/**
	 * The feature id for the '<em><b>Similar</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SIMILARITY__SIMILAR = 3;

	/**
	 * The feature id for the '<em><b>Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SIMILARITY__VERDICT = 4;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SIMILARITY__DISTRIBUTION = 5;

	/**
	 * The number of structural features of the '<em>Similarity</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SIMILARITY_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Comparison <em>Comparison</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Comparison
	 * @see org.runoff.model.internal.study.StudyPackage#getComparison()
	 * @generated
	 */
	public static final int COMPARISON = 45;

	/**
	 * The feature id for the '<em><b>First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMPARISON__FIRST = 0;

	/**
	 * The feature id for the '<em><b>Second</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMPARISON__SECOND = 1;

	/**
	 * The feature id for the '<em><b>Difference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMPARISON__DIFFERENCE = 2;

	/**
	 * The feature id for the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMPARISON__LOW = 3;

	/**
	 * The feature id for the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMPARISON__HIGH = 4;

	/**
	 * The feature id for the '<em><b>Standing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMPARISON__STANDING = 5;

	/**
	 * The number of structural features of the '<em>Comparison</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMPARISON_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BootstrapRun <em>Bootstrap Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BootstrapRun
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapRun()
	 * @generated
	 */
	public static final int BOOTSTRAP_RUN = 46;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN__FINGERPRINT = RUN__FINGERPRINT;

	/**
	 * The feature id for the '<em><b>Product Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN__PRODUCT_VERSION = RUN__PRODUCT_VERSION;

	/**
	 * The feature id for the '<em><b>Partial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN__PARTIAL = RUN__PARTIAL;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN__DATA = RUN__DATA;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN__NOTES = RUN__NOTES;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN__EXHIBITS = RUN__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN__SEED = RUN_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Methods</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN__METHODS = RUN_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Bootstrap Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_RUN_FEATURE_COUNT = RUN_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.MethodBootstrap <em>Method Bootstrap</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.MethodBootstrap
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap()
	 * @generated
	 */
	public static final int METHOD_BOOTSTRAP = 47;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__LABEL = METHOD_RESULT__LABEL;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__ID = METHOD_RESULT__ID;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__VERSION = METHOD_RESULT__VERSION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__NAME = METHOD_RESULT__NAME;

	/**
	 * The feature id for the '<em><b>Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__FAILURE = METHOD_RESULT__FAILURE;

	/**
	 * The feature id for the '<em><b>Warnings</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__WARNINGS = METHOD_RESULT__WARNINGS;

	/**
	 * The feature id for the '<em><b>Cash Flows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__CASH_FLOWS = METHOD_RESULT__CASH_FLOWS;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__EXHIBITS = METHOD_RESULT__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Scheme</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__SCHEME = METHOD_RESULT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__REPETITIONS = METHOD_RESULT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Dispersion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__DISPERSION = METHOD_RESULT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Estimated Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__ESTIMATED_POWER = METHOD_RESULT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__ROWS = METHOD_RESULT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP__PARTS = METHOD_RESULT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Method Bootstrap</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BOOTSTRAP_FEATURE_COUNT = METHOD_RESULT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BootstrapRow <em>Bootstrap Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BootstrapRow
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapRow()
	 * @generated
	 */
	public static final int BOOTSTRAP_ROW = 48;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__SEGMENT = PREDICTIVE_ROW__SEGMENT;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__PERIOD = PREDICTIVE_ROW__PERIOD;

	/**
	 * The feature id for the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__REPORTED = PREDICTIVE_ROW__REPORTED;

	/**
	 * The feature id for the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__PAID = PREDICTIVE_ROW__PAID;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__RESERVE = PREDICTIVE_ROW__RESERVE;

	/**
	 * The feature id for the '<em><b>Ibnr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__IBNR = PREDICTIVE_ROW__IBNR;

	/**
	 * The feature id for the '<em><b>Rbns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__RBNS = PREDICTIVE_ROW__RBNS;

	/**
	 * The feature id for the '<em><b>Case Reserves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__CASE_RESERVES = PREDICTIVE_ROW__CASE_RESERVES;

	/**
	 * The feature id for the '<em><b>Discounted Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__DISCOUNTED_RESERVE = PREDICTIVE_ROW__DISCOUNTED_RESERVE;

	/**
	 * The feature id for the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__RMSEP = PREDICTIVE_ROW__RMSEP;

	/**
	 * The feature id for the '<em><b>Process Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__PROCESS_ERROR = PREDICTIVE_ROW__PROCESS_ERROR;

	/**
	 * The feature id for the '<em><b>Estimation Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__ESTIMATION_ERROR = PREDICTIVE_ROW__ESTIMATION_ERROR;

	/**
	 * The feature id for the '<em><b>One Year Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__ONE_YEAR_RMSEP = PREDICTIVE_ROW__ONE_YEAR_RMSEP;

	/**
	 * The feature id for the '<em><b>Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__PERCENTILES = PREDICTIVE_ROW__PERCENTILES;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__DISTRIBUTION = PREDICTIVE_ROW__DISTRIBUTION;

	/**
	 * The feature id for the '<em><b>Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__MEAN = PREDICTIVE_ROW_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Undefined</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW__UNDEFINED = PREDICTIVE_ROW_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Bootstrap Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOOTSTRAP_ROW_FEATURE_COUNT = PREDICTIVE_ROW_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.CalibrationRun <em>Calibration Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.CalibrationRun
	 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun()
	 * @generated
	 */
	public static final int CALIBRATION_RUN = 49;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__FINGERPRINT = RUN__FINGERPRINT;

	/**
	 * The feature id for the '<em><b>Product Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__PRODUCT_VERSION = RUN__PRODUCT_VERSION;

	/**
	 * The feature id for the '<em><b>Partial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__PARTIAL = RUN__PARTIAL;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__DATA = RUN__DATA;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__NOTES = RUN__NOTES;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__EXHIBITS = RUN__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__METHOD = RUN_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__SEED = RUN_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__REPETITIONS = RUN_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Best</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__BEST = RUN_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Proposed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__PROPOSED = RUN_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Fresh Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__FRESH_RMSEP = RUN_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Fresh Rmsep Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__FRESH_RMSEP_LOW = RUN_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Fresh Rmsep High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__FRESH_RMSEP_HIGH = RUN_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__VERDICT = RUN_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Trials</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN__TRIALS = RUN_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Calibration Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CALIBRATION_RUN_FEATURE_COUNT = RUN_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Trial <em>Trial</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Trial
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial()
	 * @generated
	 */
	public static final int TRIAL = 50;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL__LABEL = 0;

	/**
	 * The feature id for the '<em><b>Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL__FAILURE = 1;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL__RESERVE = 2;

	/**
	 * The feature id for the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL__RMSEP = 3;

	/**
	 * The feature id for the '<em><b>Rmsep Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL__RMSEP_LOW = 4;

	/**
	 * The feature id for the '<em><b>Rmsep High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL__RMSEP_HIGH = 5;

	/**
	 * The feature id for the '<em><b>Standing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL__STANDING = 6;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL__PARAMETERS = 7;

	/**
	 * The number of structural features of the '<em>Trial</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIAL_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BacktestRun <em>Backtest Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BacktestRun
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRun()
	 * @generated
	 */
	public static final int BACKTEST_RUN = 51;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_RUN__FINGERPRINT = RUN__FINGERPRINT;

	/**
	 * The feature id for the '<em><b>Product Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_RUN__PRODUCT_VERSION = RUN__PRODUCT_VERSION;

	/**
	 * The feature id for the '<em><b>Partial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_RUN__PARTIAL = RUN__PARTIAL;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_RUN__DATA = RUN__DATA;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_RUN__NOTES = RUN__NOTES;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_RUN__EXHIBITS = RUN__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Methods</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_RUN__METHODS = RUN_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Backtest Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_RUN_FEATURE_COUNT = RUN_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.MethodBacktest <em>Method Backtest</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.MethodBacktest
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBacktest()
	 * @generated
	 */
	public static final int METHOD_BACKTEST = 52;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__LABEL = METHOD_RESULT__LABEL;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__ID = METHOD_RESULT__ID;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__VERSION = METHOD_RESULT__VERSION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__NAME = METHOD_RESULT__NAME;

	/**
	 * The feature id for the '<em><b>Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__FAILURE = METHOD_RESULT__FAILURE;

	/**
	 * The feature id for the '<em><b>Warnings</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__WARNINGS = METHOD_RESULT__WARNINGS;

	/**
	 * The feature id for the '<em><b>Cash Flows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__CASH_FLOWS = METHOD_RESULT__CASH_FLOWS;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__EXHIBITS = METHOD_RESULT__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Valuation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__VALUATION = METHOD_RESULT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST__ROWS = METHOD_RESULT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Method Backtest</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_BACKTEST_FEATURE_COUNT = METHOD_RESULT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.BacktestRow <em>Backtest Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.BacktestRow
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRow()
	 * @generated
	 */
	public static final int BACKTEST_ROW = 53;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_ROW__SEGMENT = ROW__SEGMENT;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_ROW__PERIOD = ROW__PERIOD;

	/**
	 * The feature id for the '<em><b>Predicted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_ROW__PREDICTED = ROW_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Actual</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_ROW__ACTUAL = ROW_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_ROW__RESERVE = ROW_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Paid Beyond</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_ROW__PAID_BEYOND = ROW_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Percentile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_ROW__PERCENTILE = ROW_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Backtest Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKTEST_ROW_FEATURE_COUNT = ROW_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.SelectionRun <em>Selection Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.SelectionRun
	 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRun()
	 * @generated
	 */
	public static final int SELECTION_RUN = 54;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_RUN__FINGERPRINT = RUN__FINGERPRINT;

	/**
	 * The feature id for the '<em><b>Product Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_RUN__PRODUCT_VERSION = RUN__PRODUCT_VERSION;

	/**
	 * The feature id for the '<em><b>Partial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_RUN__PARTIAL = RUN__PARTIAL;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_RUN__DATA = RUN__DATA;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_RUN__NOTES = RUN__NOTES;

	/**
	 * The feature id for the '<em><b>Exhibits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_RUN__EXHIBITS = RUN__EXHIBITS;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_RUN__ROWS = RUN_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Selection Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_RUN_FEATURE_COUNT = RUN_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.SelectionRow <em>Selection Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.SelectionRow
	 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRow()
	 * @generated
	 */
	public static final int SELECTION_ROW = 55;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__SEGMENT = PREDICTIVE_ROW__SEGMENT;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__PERIOD = PREDICTIVE_ROW__PERIOD;

	/**
	 * The feature id for the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__REPORTED = PREDICTIVE_ROW__REPORTED;

	/**
	 * The feature id for the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__PAID = PREDICTIVE_ROW__PAID;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__RESERVE = PREDICTIVE_ROW__RESERVE;

	/**
	 * The feature id for the '<em><b>Ibnr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__IBNR = PREDICTIVE_ROW__IBNR;

	/**
	 * The feature id for the '<em><b>Rbns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__RBNS = PREDICTIVE_ROW__RBNS;

	/**
	 * The feature id for the '<em><b>Case Reserves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__CASE_RESERVES = PREDICTIVE_ROW__CASE_RESERVES;

	/**
	 * The feature id for the '<em><b>Discounted Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__DISCOUNTED_RESERVE = PREDICTIVE_ROW__DISCOUNTED_RESERVE;

	/**
	 * The feature id for the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__RMSEP = PREDICTIVE_ROW__RMSEP;

	/**
	 * The feature id for the '<em><b>Process Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__PROCESS_ERROR = PREDICTIVE_ROW__PROCESS_ERROR;

	/**
	 * The feature id for the '<em><b>Estimation Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__ESTIMATION_ERROR = PREDICTIVE_ROW__ESTIMATION_ERROR;

	/**
	 * The feature id for the '<em><b>One Year Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__ONE_YEAR_RMSEP = PREDICTIVE_ROW__ONE_YEAR_RMSEP;

	/**
	 * The feature id for the '<em><b>Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__PERCENTILES = PREDICTIVE_ROW__PERCENTILES;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__DISTRIBUTION = PREDICTIVE_ROW__DISTRIBUTION;

	/**
	 * The feature id for the '<em><b>Booking</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__BOOKING = PREDICTIVE_ROW_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__REASON = PREDICTIVE_ROW_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Rmsep Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__RMSEP_LOW = PREDICTIVE_ROW_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Rmsep High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW__RMSEP_HIGH = PREDICTIVE_ROW_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Selection Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SELECTION_ROW_FEATURE_COUNT = PREDICTIVE_ROW_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.SourceKind <em>Source Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.SourceKind
	 * @see org.runoff.model.internal.study.StudyPackage#getSourceKind()
	 * @generated
	 */
	public static final int SOURCE_KIND = 56;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.TriangleMeasure <em>Triangle Measure</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.TriangleMeasure
	 * @see org.runoff.model.internal.study.StudyPackage#getTriangleMeasure()
	 * @generated
	 */
	public static final int TRIANGLE_MEASURE = 57;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.PeriodGrain <em>Period Grain</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.PeriodGrain
	 * @see org.runoff.model.internal.study.StudyPackage#getPeriodGrain()
	 * @generated
	 */
	public static final int PERIOD_GRAIN = 58;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Basis <em>Basis</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Basis
	 * @see org.runoff.model.internal.study.StudyPackage#getBasis()
	 * @generated
	 */
	public static final int BASIS = 59;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.SegmentationMode <em>Segmentation Mode</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.SegmentationMode
	 * @see org.runoff.model.internal.study.StudyPackage#getSegmentationMode()
	 * @generated
	 */
	public static final int SEGMENTATION_MODE = 60;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.PriceLevel <em>Price Level</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.PriceLevel
	 * @see org.runoff.model.internal.study.StudyPackage#getPriceLevel()
	 * @generated
	 */
	public static final int PRICE_LEVEL = 61;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Treatment <em>Treatment</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Treatment
	 * @see org.runoff.model.internal.study.StudyPackage#getTreatment()
	 * @generated
	 */
	public static final int TREATMENT = 62;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.SchemeChoice <em>Scheme Choice</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.SchemeChoice
	 * @see org.runoff.model.internal.study.StudyPackage#getSchemeChoice()
	 * @generated
	 */
	public static final int SCHEME_CHOICE = 63;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.StandardizationChoice <em>Standardization Choice</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.StandardizationChoice
	 * @see org.runoff.model.internal.study.StudyPackage#getStandardizationChoice()
	 * @generated
	 */
	public static final int STANDARDIZATION_CHOICE = 64;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ResidualChoice <em>Residual Choice</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ResidualChoice
	 * @see org.runoff.model.internal.study.StudyPackage#getResidualChoice()
	 * @generated
	 */
	public static final int RESIDUAL_CHOICE = 65;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ProcessChoice <em>Process Choice</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ProcessChoice
	 * @see org.runoff.model.internal.study.StudyPackage#getProcessChoice()
	 * @generated
	 */
	public static final int PROCESS_CHOICE = 66;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.NoteKind <em>Note Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.NoteKind
	 * @see org.runoff.model.internal.study.StudyPackage#getNoteKind()
	 * @generated
	 */
	public static final int NOTE_KIND = 67;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.ChartHint <em>Chart Hint</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.ChartHint
	 * @see org.runoff.model.internal.study.StudyPackage#getChartHint()
	 * @generated
	 */
	public static final int CHART_HINT = 68;

	/**
	 * The meta object id for the '{@link org.runoff.model.internal.study.Standing <em>Standing</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.study.Standing
	 * @see org.runoff.model.internal.study.StudyPackage#getStanding()
	 * @generated
	 */
	public static final int STANDING = 69;

	/**
	 * The meta object id for the '<em>Date</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.time.LocalDate
	 * @see org.runoff.model.internal.study.StudyPackage#getDate()
	 * @generated
	 */
	public static final int DATE = 70;

	/**
	 * The meta object id for the '<em>Numbers</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.runoff.model.internal.Numbers
	 * @see org.runoff.model.internal.study.StudyPackage#getNumbers()
	 * @generated
	 */
	public static final int NUMBERS = 71;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass studyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dataSourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass columnRoleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass rowFilterEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass settingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass valuationSettingsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass segmentationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass economicsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass methodEntryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass factorChoicesEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass excludedRatioEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass typedFactorEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass portfolioEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass claimEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass paymentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass segmentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bichOptionsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bootstrapOptionsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass calibrationOptionsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sweepEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass backtestOptionsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bookingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass weightEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass resultsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass runEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass noteEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dataSummaryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass fileSummaryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass tallyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass listedClaimEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass resultTableEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass resultColumnEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass distributionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass methodResultEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cashFlowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass rowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass estimateRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass predictiveRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reserveRunEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass methodReserveEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reserveRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bichRunEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass methodBichEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bichRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass similarityEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass comparisonEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bootstrapRunEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass methodBootstrapEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bootstrapRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass calibrationRunEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass trialEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass backtestRunEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass methodBacktestEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass backtestRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass selectionRunEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass selectionRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum sourceKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum triangleMeasureEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum periodGrainEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum basisEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum segmentationModeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum priceLevelEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum treatmentEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum schemeChoiceEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum standardizationChoiceEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum residualChoiceEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum processChoiceEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum noteKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum chartHintEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum standingEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType dateEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType numbersEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.runoff.model.internal.study.StudyPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private StudyPackage()
	{
		super(eNS_URI, StudyFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link StudyPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static StudyPackage init()
	{
		if (isInited) return (StudyPackage)EPackage.Registry.INSTANCE.getEPackage(StudyPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredStudyPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		StudyPackage theStudyPackage = registeredStudyPackage instanceof StudyPackage ? (StudyPackage)registeredStudyPackage : new StudyPackage();

		isInited = true;

		// Create package meta-data objects
		theStudyPackage.createPackageContents();

		// Initialize created meta-data
		theStudyPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theStudyPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(StudyPackage.eNS_URI, theStudyPackage);
		return theStudyPackage;
	}


	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study</em>'.
	 * @see org.runoff.model.internal.study.Study
	 * @generated
	 */
	public EClass getStudy()
	{
		return studyEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Study#getFormatVersion <em>Format Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format Version</em>'.
	 * @see org.runoff.model.internal.study.Study#getFormatVersion()
	 * @see #getStudy()
	 * @generated
	 */
	public EAttribute getStudy_FormatVersion()
	{
		return (EAttribute)studyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Study#getTitle <em>Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Title</em>'.
	 * @see org.runoff.model.internal.study.Study#getTitle()
	 * @see #getStudy()
	 * @generated
	 */
	public EAttribute getStudy_Title()
	{
		return (EAttribute)studyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Study#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.runoff.model.internal.study.Study#getDescription()
	 * @see #getStudy()
	 * @generated
	 */
	public EAttribute getStudy_Description()
	{
		return (EAttribute)studyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Study#getSources <em>Sources</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sources</em>'.
	 * @see org.runoff.model.internal.study.Study#getSources()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Sources()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getValuation <em>Valuation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Valuation</em>'.
	 * @see org.runoff.model.internal.study.Study#getValuation()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Valuation()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getSegmentation <em>Segmentation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Segmentation</em>'.
	 * @see org.runoff.model.internal.study.Study#getSegmentation()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Segmentation()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getEconomics <em>Economics</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Economics</em>'.
	 * @see org.runoff.model.internal.study.Study#getEconomics()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Economics()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Study#getMethods <em>Methods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Methods</em>'.
	 * @see org.runoff.model.internal.study.Study#getMethods()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Methods()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getFactors <em>Factors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Factors</em>'.
	 * @see org.runoff.model.internal.study.Study#getFactors()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Factors()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getAmendments <em>Amendments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Amendments</em>'.
	 * @see org.runoff.model.internal.study.Study#getAmendments()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Amendments()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getBich <em>Bich</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Bich</em>'.
	 * @see org.runoff.model.internal.study.Study#getBich()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Bich()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getBootstrap <em>Bootstrap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Bootstrap</em>'.
	 * @see org.runoff.model.internal.study.Study#getBootstrap()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Bootstrap()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getCalibration <em>Calibration</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Calibration</em>'.
	 * @see org.runoff.model.internal.study.Study#getCalibration()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Calibration()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getBacktest <em>Backtest</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Backtest</em>'.
	 * @see org.runoff.model.internal.study.Study#getBacktest()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Backtest()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Study#getBookings <em>Bookings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bookings</em>'.
	 * @see org.runoff.model.internal.study.Study#getBookings()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Bookings()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Study#getResults <em>Results</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Results</em>'.
	 * @see org.runoff.model.internal.study.Study#getResults()
	 * @see #getStudy()
	 * @generated
	 */
	public EReference getStudy_Results()
	{
		return (EReference)studyEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.DataSource <em>Data Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Data Source</em>'.
	 * @see org.runoff.model.internal.study.DataSource
	 * @generated
	 */
	public EClass getDataSource()
	{
		return dataSourceEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSource#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getKind()
	 * @see #getDataSource()
	 * @generated
	 */
	public EAttribute getDataSource_Kind()
	{
		return (EAttribute)dataSourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSource#getMeasure <em>Measure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measure</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getMeasure()
	 * @see #getDataSource()
	 * @generated
	 */
	public EAttribute getDataSource_Measure()
	{
		return (EAttribute)dataSourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSource#getPath <em>Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Path</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getPath()
	 * @see #getDataSource()
	 * @generated
	 */
	public EAttribute getDataSource_Path()
	{
		return (EAttribute)dataSourceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSource#getChecksum <em>Checksum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Checksum</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getChecksum()
	 * @see #getDataSource()
	 * @generated
	 */
	public EAttribute getDataSource_Checksum()
	{
		return (EAttribute)dataSourceEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.DataSource#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Columns</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getColumns()
	 * @see #getDataSource()
	 * @generated
	 */
	public EReference getDataSource_Columns()
	{
		return (EReference)dataSourceEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.DataSource#getFilters <em>Filters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Filters</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getFilters()
	 * @see #getDataSource()
	 * @generated
	 */
	public EReference getDataSource_Filters()
	{
		return (EReference)dataSourceEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.DataSource#getOptions <em>Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Options</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getOptions()
	 * @see #getDataSource()
	 * @generated
	 */
	public EReference getDataSource_Options()
	{
		return (EReference)dataSourceEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.DataSource#getBackgroundColumns <em>Background Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Background Columns</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getBackgroundColumns()
	 * @see #getDataSource()
	 * @generated
	 */
	public EAttribute getDataSource_BackgroundColumns()
	{
		return (EAttribute)dataSourceEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.DataSource#getLines <em>Lines</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Lines</em>'.
	 * @see org.runoff.model.internal.study.DataSource#getLines()
	 * @see #getDataSource()
	 * @generated
	 */
	public EAttribute getDataSource_Lines()
	{
		return (EAttribute)dataSourceEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.ColumnRole <em>Column Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Column Role</em>'.
	 * @see org.runoff.model.internal.study.ColumnRole
	 * @generated
	 */
	public EClass getColumnRole()
	{
		return columnRoleEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ColumnRole#getRole <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Role</em>'.
	 * @see org.runoff.model.internal.study.ColumnRole#getRole()
	 * @see #getColumnRole()
	 * @generated
	 */
	public EAttribute getColumnRole_Role()
	{
		return (EAttribute)columnRoleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ColumnRole#getHeader <em>Header</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Header</em>'.
	 * @see org.runoff.model.internal.study.ColumnRole#getHeader()
	 * @see #getColumnRole()
	 * @generated
	 */
	public EAttribute getColumnRole_Header()
	{
		return (EAttribute)columnRoleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.RowFilter <em>Row Filter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Row Filter</em>'.
	 * @see org.runoff.model.internal.study.RowFilter
	 * @generated
	 */
	public EClass getRowFilter()
	{
		return rowFilterEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.RowFilter#getHeader <em>Header</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Header</em>'.
	 * @see org.runoff.model.internal.study.RowFilter#getHeader()
	 * @see #getRowFilter()
	 * @generated
	 */
	public EAttribute getRowFilter_Header()
	{
		return (EAttribute)rowFilterEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.RowFilter#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.runoff.model.internal.study.RowFilter#getValue()
	 * @see #getRowFilter()
	 * @generated
	 */
	public EAttribute getRowFilter_Value()
	{
		return (EAttribute)rowFilterEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Setting <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Setting</em>'.
	 * @see org.runoff.model.internal.study.Setting
	 * @generated
	 */
	public EClass getSetting()
	{
		return settingEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Setting#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.runoff.model.internal.study.Setting#getName()
	 * @see #getSetting()
	 * @generated
	 */
	public EAttribute getSetting_Name()
	{
		return (EAttribute)settingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Setting#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.runoff.model.internal.study.Setting#getValue()
	 * @see #getSetting()
	 * @generated
	 */
	public EAttribute getSetting_Value()
	{
		return (EAttribute)settingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.ValuationSettings <em>Valuation Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Valuation Settings</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings
	 * @generated
	 */
	public EClass getValuationSettings()
	{
		return valuationSettingsEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ValuationSettings#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings#getDate()
	 * @see #getValuationSettings()
	 * @generated
	 */
	public EAttribute getValuationSettings_Date()
	{
		return (EAttribute)valuationSettingsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ValuationSettings#getGrain <em>Grain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Grain</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings#getGrain()
	 * @see #getValuationSettings()
	 * @generated
	 */
	public EAttribute getValuationSettings_Grain()
	{
		return (EAttribute)valuationSettingsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ValuationSettings#getPeriods <em>Periods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Periods</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings#getPeriods()
	 * @see #getValuationSettings()
	 * @generated
	 */
	public EAttribute getValuationSettings_Periods()
	{
		return (EAttribute)valuationSettingsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ValuationSettings#getTailPeriods <em>Tail Periods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tail Periods</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings#getTailPeriods()
	 * @see #getValuationSettings()
	 * @generated
	 */
	public EAttribute getValuationSettings_TailPeriods()
	{
		return (EAttribute)valuationSettingsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ValuationSettings#getHistoryFrom <em>History From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>History From</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings#getHistoryFrom()
	 * @see #getValuationSettings()
	 * @generated
	 */
	public EAttribute getValuationSettings_HistoryFrom()
	{
		return (EAttribute)valuationSettingsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ValuationSettings#getHistoryTo <em>History To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>History To</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings#getHistoryTo()
	 * @see #getValuationSettings()
	 * @generated
	 */
	public EAttribute getValuationSettings_HistoryTo()
	{
		return (EAttribute)valuationSettingsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ValuationSettings#getBasis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Basis</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings#getBasis()
	 * @see #getValuationSettings()
	 * @generated
	 */
	public EAttribute getValuationSettings_Basis()
	{
		return (EAttribute)valuationSettingsEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ValuationSettings#getLargeClaimThreshold <em>Large Claim Threshold</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Large Claim Threshold</em>'.
	 * @see org.runoff.model.internal.study.ValuationSettings#getLargeClaimThreshold()
	 * @see #getValuationSettings()
	 * @generated
	 */
	public EAttribute getValuationSettings_LargeClaimThreshold()
	{
		return (EAttribute)valuationSettingsEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Segmentation <em>Segmentation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Segmentation</em>'.
	 * @see org.runoff.model.internal.study.Segmentation
	 * @generated
	 */
	public EClass getSegmentation()
	{
		return segmentationEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Segmentation#getMode <em>Mode</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mode</em>'.
	 * @see org.runoff.model.internal.study.Segmentation#getMode()
	 * @see #getSegmentation()
	 * @generated
	 */
	public EAttribute getSegmentation_Mode()
	{
		return (EAttribute)segmentationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.Segmentation#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Columns</em>'.
	 * @see org.runoff.model.internal.study.Segmentation#getColumns()
	 * @see #getSegmentation()
	 * @generated
	 */
	public EAttribute getSegmentation_Columns()
	{
		return (EAttribute)segmentationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Economics <em>Economics</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Economics</em>'.
	 * @see org.runoff.model.internal.study.Economics
	 * @generated
	 */
	public EClass getEconomics()
	{
		return economicsEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Economics#getPriceLevel <em>Price Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price Level</em>'.
	 * @see org.runoff.model.internal.study.Economics#getPriceLevel()
	 * @see #getEconomics()
	 * @generated
	 */
	public EAttribute getEconomics_PriceLevel()
	{
		return (EAttribute)economicsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Economics#getFutureInflation <em>Future Inflation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Future Inflation</em>'.
	 * @see org.runoff.model.internal.study.Economics#getFutureInflation()
	 * @see #getEconomics()
	 * @generated
	 */
	public EAttribute getEconomics_FutureInflation()
	{
		return (EAttribute)economicsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Economics#getDiscountRate <em>Discount Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Discount Rate</em>'.
	 * @see org.runoff.model.internal.study.Economics#getDiscountRate()
	 * @see #getEconomics()
	 * @generated
	 */
	public EAttribute getEconomics_DiscountRate()
	{
		return (EAttribute)economicsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.MethodEntry <em>Method Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Method Entry</em>'.
	 * @see org.runoff.model.internal.study.MethodEntry
	 * @generated
	 */
	public EClass getMethodEntry()
	{
		return methodEntryEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodEntry#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.runoff.model.internal.study.MethodEntry#getId()
	 * @see #getMethodEntry()
	 * @generated
	 */
	public EAttribute getMethodEntry_Id()
	{
		return (EAttribute)methodEntryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodEntry#getVersion <em>Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Version</em>'.
	 * @see org.runoff.model.internal.study.MethodEntry#getVersion()
	 * @see #getMethodEntry()
	 * @generated
	 */
	public EAttribute getMethodEntry_Version()
	{
		return (EAttribute)methodEntryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodEntry#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.runoff.model.internal.study.MethodEntry#getLabel()
	 * @see #getMethodEntry()
	 * @generated
	 */
	public EAttribute getMethodEntry_Label()
	{
		return (EAttribute)methodEntryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodEntry#isEnabled <em>Enabled</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Enabled</em>'.
	 * @see org.runoff.model.internal.study.MethodEntry#isEnabled()
	 * @see #getMethodEntry()
	 * @generated
	 */
	public EAttribute getMethodEntry_Enabled()
	{
		return (EAttribute)methodEntryEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.MethodEntry#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.runoff.model.internal.study.MethodEntry#getParameters()
	 * @see #getMethodEntry()
	 * @generated
	 */
	public EReference getMethodEntry_Parameters()
	{
		return (EReference)methodEntryEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.FactorChoices <em>Factor Choices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Factor Choices</em>'.
	 * @see org.runoff.model.internal.study.FactorChoices
	 * @generated
	 */
	public EClass getFactorChoices()
	{
		return factorChoicesEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.FactorChoices#getExcludedRatios <em>Excluded Ratios</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Excluded Ratios</em>'.
	 * @see org.runoff.model.internal.study.FactorChoices#getExcludedRatios()
	 * @see #getFactorChoices()
	 * @generated
	 */
	public EReference getFactorChoices_ExcludedRatios()
	{
		return (EReference)factorChoicesEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.FactorChoices#getTypedFactors <em>Typed Factors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Typed Factors</em>'.
	 * @see org.runoff.model.internal.study.FactorChoices#getTypedFactors()
	 * @see #getFactorChoices()
	 * @generated
	 */
	public EReference getFactorChoices_TypedFactors()
	{
		return (EReference)factorChoicesEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.ExcludedRatio <em>Excluded Ratio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Excluded Ratio</em>'.
	 * @see org.runoff.model.internal.study.ExcludedRatio
	 * @generated
	 */
	public EClass getExcludedRatio()
	{
		return excludedRatioEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ExcludedRatio#getPeriod <em>Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Period</em>'.
	 * @see org.runoff.model.internal.study.ExcludedRatio#getPeriod()
	 * @see #getExcludedRatio()
	 * @generated
	 */
	public EAttribute getExcludedRatio_Period()
	{
		return (EAttribute)excludedRatioEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ExcludedRatio#getDevelopment <em>Development</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Development</em>'.
	 * @see org.runoff.model.internal.study.ExcludedRatio#getDevelopment()
	 * @see #getExcludedRatio()
	 * @generated
	 */
	public EAttribute getExcludedRatio_Development()
	{
		return (EAttribute)excludedRatioEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ExcludedRatio#getSegment <em>Segment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Segment</em>'.
	 * @see org.runoff.model.internal.study.ExcludedRatio#getSegment()
	 * @see #getExcludedRatio()
	 * @generated
	 */
	public EAttribute getExcludedRatio_Segment()
	{
		return (EAttribute)excludedRatioEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ExcludedRatio#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.runoff.model.internal.study.ExcludedRatio#getReason()
	 * @see #getExcludedRatio()
	 * @generated
	 */
	public EAttribute getExcludedRatio_Reason()
	{
		return (EAttribute)excludedRatioEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.TypedFactor <em>Typed Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Typed Factor</em>'.
	 * @see org.runoff.model.internal.study.TypedFactor
	 * @generated
	 */
	public EClass getTypedFactor()
	{
		return typedFactorEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.TypedFactor#getDevelopment <em>Development</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Development</em>'.
	 * @see org.runoff.model.internal.study.TypedFactor#getDevelopment()
	 * @see #getTypedFactor()
	 * @generated
	 */
	public EAttribute getTypedFactor_Development()
	{
		return (EAttribute)typedFactorEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.TypedFactor#getFactor <em>Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Factor</em>'.
	 * @see org.runoff.model.internal.study.TypedFactor#getFactor()
	 * @see #getTypedFactor()
	 * @generated
	 */
	public EAttribute getTypedFactor_Factor()
	{
		return (EAttribute)typedFactorEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.TypedFactor#getSegment <em>Segment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Segment</em>'.
	 * @see org.runoff.model.internal.study.TypedFactor#getSegment()
	 * @see #getTypedFactor()
	 * @generated
	 */
	public EAttribute getTypedFactor_Segment()
	{
		return (EAttribute)typedFactorEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.TypedFactor#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.runoff.model.internal.study.TypedFactor#getReason()
	 * @see #getTypedFactor()
	 * @generated
	 */
	public EAttribute getTypedFactor_Reason()
	{
		return (EAttribute)typedFactorEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Portfolio <em>Portfolio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Portfolio</em>'.
	 * @see org.runoff.model.internal.study.Portfolio
	 * @generated
	 */
	public EClass getPortfolio()
	{
		return portfolioEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Portfolio#getClaims <em>Claims</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Claims</em>'.
	 * @see org.runoff.model.internal.study.Portfolio#getClaims()
	 * @see #getPortfolio()
	 * @generated
	 */
	public EReference getPortfolio_Claims()
	{
		return (EReference)portfolioEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Claim <em>Claim</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Claim</em>'.
	 * @see org.runoff.model.internal.study.Claim
	 * @generated
	 */
	public EClass getClaim()
	{
		return claimEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Claim#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.runoff.model.internal.study.Claim#getId()
	 * @see #getClaim()
	 * @generated
	 */
	public EAttribute getClaim_Id()
	{
		return (EAttribute)claimEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Claim#getOccurred <em>Occurred</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Occurred</em>'.
	 * @see org.runoff.model.internal.study.Claim#getOccurred()
	 * @see #getClaim()
	 * @generated
	 */
	public EAttribute getClaim_Occurred()
	{
		return (EAttribute)claimEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Claim#getReported <em>Reported</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reported</em>'.
	 * @see org.runoff.model.internal.study.Claim#getReported()
	 * @see #getClaim()
	 * @generated
	 */
	public EAttribute getClaim_Reported()
	{
		return (EAttribute)claimEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Claim#getClosed <em>Closed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Closed</em>'.
	 * @see org.runoff.model.internal.study.Claim#getClosed()
	 * @see #getClaim()
	 * @generated
	 */
	public EAttribute getClaim_Closed()
	{
		return (EAttribute)claimEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Claim#getTreatment <em>Treatment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Treatment</em>'.
	 * @see org.runoff.model.internal.study.Claim#getTreatment()
	 * @see #getClaim()
	 * @generated
	 */
	public EAttribute getClaim_Treatment()
	{
		return (EAttribute)claimEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Claim#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.runoff.model.internal.study.Claim#getReason()
	 * @see #getClaim()
	 * @generated
	 */
	public EAttribute getClaim_Reason()
	{
		return (EAttribute)claimEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Claim#getSegments <em>Segments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Segments</em>'.
	 * @see org.runoff.model.internal.study.Claim#getSegments()
	 * @see #getClaim()
	 * @generated
	 */
	public EReference getClaim_Segments()
	{
		return (EReference)claimEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Claim#getPayments <em>Payments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Payments</em>'.
	 * @see org.runoff.model.internal.study.Claim#getPayments()
	 * @see #getClaim()
	 * @generated
	 */
	public EReference getClaim_Payments()
	{
		return (EReference)claimEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Payment <em>Payment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Payment</em>'.
	 * @see org.runoff.model.internal.study.Payment
	 * @generated
	 */
	public EClass getPayment()
	{
		return paymentEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Payment#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.runoff.model.internal.study.Payment#getDate()
	 * @see #getPayment()
	 * @generated
	 */
	public EAttribute getPayment_Date()
	{
		return (EAttribute)paymentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Payment#getAmount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amount</em>'.
	 * @see org.runoff.model.internal.study.Payment#getAmount()
	 * @see #getPayment()
	 * @generated
	 */
	public EAttribute getPayment_Amount()
	{
		return (EAttribute)paymentEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Payment#getCaseReserve <em>Case Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Case Reserve</em>'.
	 * @see org.runoff.model.internal.study.Payment#getCaseReserve()
	 * @see #getPayment()
	 * @generated
	 */
	public EAttribute getPayment_CaseReserve()
	{
		return (EAttribute)paymentEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Segment <em>Segment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Segment</em>'.
	 * @see org.runoff.model.internal.study.Segment
	 * @generated
	 */
	public EClass getSegment()
	{
		return segmentEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Segment#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Column</em>'.
	 * @see org.runoff.model.internal.study.Segment#getColumn()
	 * @see #getSegment()
	 * @generated
	 */
	public EAttribute getSegment_Column()
	{
		return (EAttribute)segmentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Segment#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.runoff.model.internal.study.Segment#getValue()
	 * @see #getSegment()
	 * @generated
	 */
	public EAttribute getSegment_Value()
	{
		return (EAttribute)segmentEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BichOptions <em>Bich Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Bich Options</em>'.
	 * @see org.runoff.model.internal.study.BichOptions
	 * @generated
	 */
	public EClass getBichOptions()
	{
		return bichOptionsEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#getRepetitions <em>Repetitions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repetitions</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#getRepetitions()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_Repetitions()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#getSeed()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_Seed()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#getTargetPrecision <em>Target Precision</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target Precision</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#getTargetPrecision()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_TargetPrecision()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#getMaxRepetitions <em>Max Repetitions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Repetitions</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#getMaxRepetitions()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_MaxRepetitions()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#isFixedReportCounts <em>Fixed Report Counts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fixed Report Counts</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#isFixedReportCounts()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_FixedReportCounts()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#getLowerBound <em>Lower Bound</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lower Bound</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#getLowerBound()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_LowerBound()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#getUpperBound <em>Upper Bound</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upper Bound</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#getUpperBound()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_UpperBound()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#getPriorCv <em>Prior Cv</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Prior Cv</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#getPriorCv()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_PriorCv()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#isOneYear <em>One Year</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>One Year</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#isOneYear()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_OneYear()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichOptions#getRunOffPeriods <em>Run Off Periods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run Off Periods</em>'.
	 * @see org.runoff.model.internal.study.BichOptions#getRunOffPeriods()
	 * @see #getBichOptions()
	 * @generated
	 */
	public EAttribute getBichOptions_RunOffPeriods()
	{
		return (EAttribute)bichOptionsEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BootstrapOptions <em>Bootstrap Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Bootstrap Options</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions
	 * @generated
	 */
	public EClass getBootstrapOptions()
	{
		return bootstrapOptionsEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#getRepetitions <em>Repetitions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repetitions</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#getRepetitions()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_Repetitions()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#getSeed()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_Seed()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#getScheme <em>Scheme</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scheme</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#getScheme()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_Scheme()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#getPower <em>Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#getPower()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_Power()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#getStandardization <em>Standardization</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standardization</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#getStandardization()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_Standardization()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#getInnerRepetitions <em>Inner Repetitions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inner Repetitions</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#getInnerRepetitions()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_InnerRepetitions()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#getResiduals <em>Residuals</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Residuals</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#getResiduals()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_Residuals()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#isReestimateDispersion <em>Reestimate Dispersion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reestimate Dispersion</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#isReestimateDispersion()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_ReestimateDispersion()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapOptions#getProcess <em>Process</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Process</em>'.
	 * @see org.runoff.model.internal.study.BootstrapOptions#getProcess()
	 * @see #getBootstrapOptions()
	 * @generated
	 */
	public EAttribute getBootstrapOptions_Process()
	{
		return (EAttribute)bootstrapOptionsEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.CalibrationOptions <em>Calibration Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Calibration Options</em>'.
	 * @see org.runoff.model.internal.study.CalibrationOptions
	 * @generated
	 */
	public EClass getCalibrationOptions()
	{
		return calibrationOptionsEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationOptions#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.runoff.model.internal.study.CalibrationOptions#getMethod()
	 * @see #getCalibrationOptions()
	 * @generated
	 */
	public EAttribute getCalibrationOptions_Method()
	{
		return (EAttribute)calibrationOptionsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.CalibrationOptions#getSweeps <em>Sweeps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sweeps</em>'.
	 * @see org.runoff.model.internal.study.CalibrationOptions#getSweeps()
	 * @see #getCalibrationOptions()
	 * @generated
	 */
	public EReference getCalibrationOptions_Sweeps()
	{
		return (EReference)calibrationOptionsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Sweep <em>Sweep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sweep</em>'.
	 * @see org.runoff.model.internal.study.Sweep
	 * @generated
	 */
	public EClass getSweep()
	{
		return sweepEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Sweep#getParameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parameter</em>'.
	 * @see org.runoff.model.internal.study.Sweep#getParameter()
	 * @see #getSweep()
	 * @generated
	 */
	public EAttribute getSweep_Parameter()
	{
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.Sweep#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Values</em>'.
	 * @see org.runoff.model.internal.study.Sweep#getValues()
	 * @see #getSweep()
	 * @generated
	 */
	public EAttribute getSweep_Values()
	{
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BacktestOptions <em>Backtest Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Backtest Options</em>'.
	 * @see org.runoff.model.internal.study.BacktestOptions
	 * @generated
	 */
	public EClass getBacktestOptions()
	{
		return backtestOptionsEClass;
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.BacktestOptions#getDates <em>Dates</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Dates</em>'.
	 * @see org.runoff.model.internal.study.BacktestOptions#getDates()
	 * @see #getBacktestOptions()
	 * @generated
	 */
	public EAttribute getBacktestOptions_Dates()
	{
		return (EAttribute)backtestOptionsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.BacktestOptions#getPeriodsBack <em>Periods Back</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Periods Back</em>'.
	 * @see org.runoff.model.internal.study.BacktestOptions#getPeriodsBack()
	 * @see #getBacktestOptions()
	 * @generated
	 */
	public EAttribute getBacktestOptions_PeriodsBack()
	{
		return (EAttribute)backtestOptionsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Booking <em>Booking</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Booking</em>'.
	 * @see org.runoff.model.internal.study.Booking
	 * @generated
	 */
	public EClass getBooking()
	{
		return bookingEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Booking#getPeriod <em>Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Period</em>'.
	 * @see org.runoff.model.internal.study.Booking#getPeriod()
	 * @see #getBooking()
	 * @generated
	 */
	public EAttribute getBooking_Period()
	{
		return (EAttribute)bookingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Booking#getAmount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amount</em>'.
	 * @see org.runoff.model.internal.study.Booking#getAmount()
	 * @see #getBooking()
	 * @generated
	 */
	public EAttribute getBooking_Amount()
	{
		return (EAttribute)bookingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Booking#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.runoff.model.internal.study.Booking#getReason()
	 * @see #getBooking()
	 * @generated
	 */
	public EAttribute getBooking_Reason()
	{
		return (EAttribute)bookingEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Booking#getWeights <em>Weights</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Weights</em>'.
	 * @see org.runoff.model.internal.study.Booking#getWeights()
	 * @see #getBooking()
	 * @generated
	 */
	public EReference getBooking_Weights()
	{
		return (EReference)bookingEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Weight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Weight</em>'.
	 * @see org.runoff.model.internal.study.Weight
	 * @generated
	 */
	public EClass getWeight()
	{
		return weightEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Weight#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.runoff.model.internal.study.Weight#getMethod()
	 * @see #getWeight()
	 * @generated
	 */
	public EAttribute getWeight_Method()
	{
		return (EAttribute)weightEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Weight#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.runoff.model.internal.study.Weight#getWeight()
	 * @see #getWeight()
	 * @generated
	 */
	public EAttribute getWeight_Weight()
	{
		return (EAttribute)weightEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Results <em>Results</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Results</em>'.
	 * @see org.runoff.model.internal.study.Results
	 * @generated
	 */
	public EClass getResults()
	{
		return resultsEClass;
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Results#getReserve <em>Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Reserve</em>'.
	 * @see org.runoff.model.internal.study.Results#getReserve()
	 * @see #getResults()
	 * @generated
	 */
	public EReference getResults_Reserve()
	{
		return (EReference)resultsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Results#getBich <em>Bich</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Bich</em>'.
	 * @see org.runoff.model.internal.study.Results#getBich()
	 * @see #getResults()
	 * @generated
	 */
	public EReference getResults_Bich()
	{
		return (EReference)resultsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Results#getBootstrap <em>Bootstrap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Bootstrap</em>'.
	 * @see org.runoff.model.internal.study.Results#getBootstrap()
	 * @see #getResults()
	 * @generated
	 */
	public EReference getResults_Bootstrap()
	{
		return (EReference)resultsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Results#getCalibration <em>Calibration</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Calibration</em>'.
	 * @see org.runoff.model.internal.study.Results#getCalibration()
	 * @see #getResults()
	 * @generated
	 */
	public EReference getResults_Calibration()
	{
		return (EReference)resultsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Results#getBacktest <em>Backtest</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Backtest</em>'.
	 * @see org.runoff.model.internal.study.Results#getBacktest()
	 * @see #getResults()
	 * @generated
	 */
	public EReference getResults_Backtest()
	{
		return (EReference)resultsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Results#getSelection <em>Selection</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Selection</em>'.
	 * @see org.runoff.model.internal.study.Results#getSelection()
	 * @see #getResults()
	 * @generated
	 */
	public EReference getResults_Selection()
	{
		return (EReference)resultsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Run <em>Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Run</em>'.
	 * @see org.runoff.model.internal.study.Run
	 * @generated
	 */
	public EClass getRun()
	{
		return runEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Run#getFingerprint <em>Fingerprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fingerprint</em>'.
	 * @see org.runoff.model.internal.study.Run#getFingerprint()
	 * @see #getRun()
	 * @generated
	 */
	public EAttribute getRun_Fingerprint()
	{
		return (EAttribute)runEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Run#getProductVersion <em>Product Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Product Version</em>'.
	 * @see org.runoff.model.internal.study.Run#getProductVersion()
	 * @see #getRun()
	 * @generated
	 */
	public EAttribute getRun_ProductVersion()
	{
		return (EAttribute)runEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Run#isPartial <em>Partial</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Partial</em>'.
	 * @see org.runoff.model.internal.study.Run#isPartial()
	 * @see #getRun()
	 * @generated
	 */
	public EAttribute getRun_Partial()
	{
		return (EAttribute)runEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Run#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Data</em>'.
	 * @see org.runoff.model.internal.study.Run#getData()
	 * @see #getRun()
	 * @generated
	 */
	public EReference getRun_Data()
	{
		return (EReference)runEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Run#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Notes</em>'.
	 * @see org.runoff.model.internal.study.Run#getNotes()
	 * @see #getRun()
	 * @generated
	 */
	public EReference getRun_Notes()
	{
		return (EReference)runEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Run#getExhibits <em>Exhibits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Exhibits</em>'.
	 * @see org.runoff.model.internal.study.Run#getExhibits()
	 * @see #getRun()
	 * @generated
	 */
	public EReference getRun_Exhibits()
	{
		return (EReference)runEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Note <em>Note</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Note</em>'.
	 * @see org.runoff.model.internal.study.Note
	 * @generated
	 */
	public EClass getNote()
	{
		return noteEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Note#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.runoff.model.internal.study.Note#getKind()
	 * @see #getNote()
	 * @generated
	 */
	public EAttribute getNote_Kind()
	{
		return (EAttribute)noteEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Note#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.runoff.model.internal.study.Note#getText()
	 * @see #getNote()
	 * @generated
	 */
	public EAttribute getNote_Text()
	{
		return (EAttribute)noteEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.DataSummary <em>Data Summary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Data Summary</em>'.
	 * @see org.runoff.model.internal.study.DataSummary
	 * @generated
	 */
	public EClass getDataSummary()
	{
		return dataSummaryEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getValuationDate <em>Valuation Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Valuation Date</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getValuationDate()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_ValuationDate()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getGrain <em>Grain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Grain</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getGrain()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_Grain()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getPeriods <em>Periods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Periods</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getPeriods()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_Periods()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getTailPeriods <em>Tail Periods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tail Periods</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getTailPeriods()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_TailPeriods()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getBasis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Basis</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getBasis()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_Basis()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getHistoryFrom <em>History From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>History From</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getHistoryFrom()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_HistoryFrom()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getHistoryTo <em>History To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>History To</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getHistoryTo()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_HistoryTo()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getReportedClaims <em>Reported Claims</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reported Claims</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getReportedClaims()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_ReportedClaims()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getOpenClaims <em>Open Claims</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Open Claims</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getOpenClaims()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_OpenClaims()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.DataSummary#getHistoricClaims <em>Historic Claims</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Historic Claims</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getHistoricClaims()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_HistoricClaims()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.DataSummary#getSegments <em>Segments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Segments</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getSegments()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EAttribute getDataSummary_Segments()
	{
		return (EAttribute)dataSummaryEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.DataSummary#getFiles <em>Files</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Files</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getFiles()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EReference getDataSummary_Files()
	{
		return (EReference)dataSummaryEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.DataSummary#getClaimCounts <em>Claim Counts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Claim Counts</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getClaimCounts()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EReference getDataSummary_ClaimCounts()
	{
		return (EReference)dataSummaryEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.DataSummary#getLargeClaims <em>Large Claims</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Large Claims</em>'.
	 * @see org.runoff.model.internal.study.DataSummary#getLargeClaims()
	 * @see #getDataSummary()
	 * @generated
	 */
	public EReference getDataSummary_LargeClaims()
	{
		return (EReference)dataSummaryEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.FileSummary <em>File Summary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>File Summary</em>'.
	 * @see org.runoff.model.internal.study.FileSummary
	 * @generated
	 */
	public EClass getFileSummary()
	{
		return fileSummaryEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.FileSummary#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.runoff.model.internal.study.FileSummary#getKind()
	 * @see #getFileSummary()
	 * @generated
	 */
	public EAttribute getFileSummary_Kind()
	{
		return (EAttribute)fileSummaryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.FileSummary#getPath <em>Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Path</em>'.
	 * @see org.runoff.model.internal.study.FileSummary#getPath()
	 * @see #getFileSummary()
	 * @generated
	 */
	public EAttribute getFileSummary_Path()
	{
		return (EAttribute)fileSummaryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.FileSummary#getChecksum <em>Checksum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Checksum</em>'.
	 * @see org.runoff.model.internal.study.FileSummary#getChecksum()
	 * @see #getFileSummary()
	 * @generated
	 */
	public EAttribute getFileSummary_Checksum()
	{
		return (EAttribute)fileSummaryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.FileSummary#getLinesRead <em>Lines Read</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lines Read</em>'.
	 * @see org.runoff.model.internal.study.FileSummary#getLinesRead()
	 * @see #getFileSummary()
	 * @generated
	 */
	public EAttribute getFileSummary_LinesRead()
	{
		return (EAttribute)fileSummaryEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.FileSummary#getAmountRead <em>Amount Read</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amount Read</em>'.
	 * @see org.runoff.model.internal.study.FileSummary#getAmountRead()
	 * @see #getFileSummary()
	 * @generated
	 */
	public EAttribute getFileSummary_AmountRead()
	{
		return (EAttribute)fileSummaryEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.FileSummary#getLinesUsed <em>Lines Used</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lines Used</em>'.
	 * @see org.runoff.model.internal.study.FileSummary#getLinesUsed()
	 * @see #getFileSummary()
	 * @generated
	 */
	public EAttribute getFileSummary_LinesUsed()
	{
		return (EAttribute)fileSummaryEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.FileSummary#getAmountUsed <em>Amount Used</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amount Used</em>'.
	 * @see org.runoff.model.internal.study.FileSummary#getAmountUsed()
	 * @see #getFileSummary()
	 * @generated
	 */
	public EAttribute getFileSummary_AmountUsed()
	{
		return (EAttribute)fileSummaryEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.FileSummary#getLeftOut <em>Left Out</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Left Out</em>'.
	 * @see org.runoff.model.internal.study.FileSummary#getLeftOut()
	 * @see #getFileSummary()
	 * @generated
	 */
	public EReference getFileSummary_LeftOut()
	{
		return (EReference)fileSummaryEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Tally <em>Tally</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tally</em>'.
	 * @see org.runoff.model.internal.study.Tally
	 * @generated
	 */
	public EClass getTally()
	{
		return tallyEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Tally#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.runoff.model.internal.study.Tally#getReason()
	 * @see #getTally()
	 * @generated
	 */
	public EAttribute getTally_Reason()
	{
		return (EAttribute)tallyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Tally#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.runoff.model.internal.study.Tally#getCount()
	 * @see #getTally()
	 * @generated
	 */
	public EAttribute getTally_Count()
	{
		return (EAttribute)tallyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Tally#getAmount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amount</em>'.
	 * @see org.runoff.model.internal.study.Tally#getAmount()
	 * @see #getTally()
	 * @generated
	 */
	public EAttribute getTally_Amount()
	{
		return (EAttribute)tallyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.ListedClaim <em>Listed Claim</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Listed Claim</em>'.
	 * @see org.runoff.model.internal.study.ListedClaim
	 * @generated
	 */
	public EClass getListedClaim()
	{
		return listedClaimEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ListedClaim#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.runoff.model.internal.study.ListedClaim#getId()
	 * @see #getListedClaim()
	 * @generated
	 */
	public EAttribute getListedClaim_Id()
	{
		return (EAttribute)listedClaimEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ListedClaim#getOccurred <em>Occurred</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Occurred</em>'.
	 * @see org.runoff.model.internal.study.ListedClaim#getOccurred()
	 * @see #getListedClaim()
	 * @generated
	 */
	public EAttribute getListedClaim_Occurred()
	{
		return (EAttribute)listedClaimEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ListedClaim#getAmountAtReport <em>Amount At Report</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amount At Report</em>'.
	 * @see org.runoff.model.internal.study.ListedClaim#getAmountAtReport()
	 * @see #getListedClaim()
	 * @generated
	 */
	public EAttribute getListedClaim_AmountAtReport()
	{
		return (EAttribute)listedClaimEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ListedClaim#getPaid <em>Paid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Paid</em>'.
	 * @see org.runoff.model.internal.study.ListedClaim#getPaid()
	 * @see #getListedClaim()
	 * @generated
	 */
	public EAttribute getListedClaim_Paid()
	{
		return (EAttribute)listedClaimEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.ResultTable <em>Result Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Result Table</em>'.
	 * @see org.runoff.model.internal.study.ResultTable
	 * @generated
	 */
	public EClass getResultTable()
	{
		return resultTableEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ResultTable#getTitle <em>Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Title</em>'.
	 * @see org.runoff.model.internal.study.ResultTable#getTitle()
	 * @see #getResultTable()
	 * @generated
	 */
	public EAttribute getResultTable_Title()
	{
		return (EAttribute)resultTableEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ResultTable#getSegment <em>Segment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Segment</em>'.
	 * @see org.runoff.model.internal.study.ResultTable#getSegment()
	 * @see #getResultTable()
	 * @generated
	 */
	public EAttribute getResultTable_Segment()
	{
		return (EAttribute)resultTableEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ResultTable#getChart <em>Chart</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Chart</em>'.
	 * @see org.runoff.model.internal.study.ResultTable#getChart()
	 * @see #getResultTable()
	 * @generated
	 */
	public EAttribute getResultTable_Chart()
	{
		return (EAttribute)resultTableEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ResultTable#getRowHeader <em>Row Header</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Row Header</em>'.
	 * @see org.runoff.model.internal.study.ResultTable#getRowHeader()
	 * @see #getResultTable()
	 * @generated
	 */
	public EAttribute getResultTable_RowHeader()
	{
		return (EAttribute)resultTableEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ResultTable#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.runoff.model.internal.study.ResultTable#getDescription()
	 * @see #getResultTable()
	 * @generated
	 */
	public EAttribute getResultTable_Description()
	{
		return (EAttribute)resultTableEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ResultTable#getPositions <em>Positions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Positions</em>'.
	 * @see org.runoff.model.internal.study.ResultTable#getPositions()
	 * @see #getResultTable()
	 * @generated
	 */
	public EAttribute getResultTable_Positions()
	{
		return (EAttribute)resultTableEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.ResultTable#getRowLabels <em>Row Labels</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Row Labels</em>'.
	 * @see org.runoff.model.internal.study.ResultTable#getRowLabels()
	 * @see #getResultTable()
	 * @generated
	 */
	public EAttribute getResultTable_RowLabels()
	{
		return (EAttribute)resultTableEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.ResultTable#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Columns</em>'.
	 * @see org.runoff.model.internal.study.ResultTable#getColumns()
	 * @see #getResultTable()
	 * @generated
	 */
	public EReference getResultTable_Columns()
	{
		return (EReference)resultTableEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.ResultColumn <em>Result Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Result Column</em>'.
	 * @see org.runoff.model.internal.study.ResultColumn
	 * @generated
	 */
	public EClass getResultColumn()
	{
		return resultColumnEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ResultColumn#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.runoff.model.internal.study.ResultColumn#getName()
	 * @see #getResultColumn()
	 * @generated
	 */
	public EAttribute getResultColumn_Name()
	{
		return (EAttribute)resultColumnEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.ResultColumn#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.runoff.model.internal.study.ResultColumn#getValues()
	 * @see #getResultColumn()
	 * @generated
	 */
	public EAttribute getResultColumn_Values()
	{
		return (EAttribute)resultColumnEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Distribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Distribution</em>'.
	 * @see org.runoff.model.internal.study.Distribution
	 * @generated
	 */
	public EClass getDistribution()
	{
		return distributionEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Distribution#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.runoff.model.internal.study.Distribution#getFrom()
	 * @see #getDistribution()
	 * @generated
	 */
	public EAttribute getDistribution_From()
	{
		return (EAttribute)distributionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Distribution#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.runoff.model.internal.study.Distribution#getWidth()
	 * @see #getDistribution()
	 * @generated
	 */
	public EAttribute getDistribution_Width()
	{
		return (EAttribute)distributionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Distribution#getCounts <em>Counts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Counts</em>'.
	 * @see org.runoff.model.internal.study.Distribution#getCounts()
	 * @see #getDistribution()
	 * @generated
	 */
	public EAttribute getDistribution_Counts()
	{
		return (EAttribute)distributionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.MethodResult <em>Method Result</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Method Result</em>'.
	 * @see org.runoff.model.internal.study.MethodResult
	 * @generated
	 */
	public EClass getMethodResult()
	{
		return methodResultEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodResult#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.runoff.model.internal.study.MethodResult#getLabel()
	 * @see #getMethodResult()
	 * @generated
	 */
	public EAttribute getMethodResult_Label()
	{
		return (EAttribute)methodResultEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodResult#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.runoff.model.internal.study.MethodResult#getId()
	 * @see #getMethodResult()
	 * @generated
	 */
	public EAttribute getMethodResult_Id()
	{
		return (EAttribute)methodResultEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodResult#getVersion <em>Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Version</em>'.
	 * @see org.runoff.model.internal.study.MethodResult#getVersion()
	 * @see #getMethodResult()
	 * @generated
	 */
	public EAttribute getMethodResult_Version()
	{
		return (EAttribute)methodResultEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodResult#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.runoff.model.internal.study.MethodResult#getName()
	 * @see #getMethodResult()
	 * @generated
	 */
	public EAttribute getMethodResult_Name()
	{
		return (EAttribute)methodResultEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodResult#getFailure <em>Failure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Failure</em>'.
	 * @see org.runoff.model.internal.study.MethodResult#getFailure()
	 * @see #getMethodResult()
	 * @generated
	 */
	public EAttribute getMethodResult_Failure()
	{
		return (EAttribute)methodResultEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.runoff.model.internal.study.MethodResult#getWarnings <em>Warnings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Warnings</em>'.
	 * @see org.runoff.model.internal.study.MethodResult#getWarnings()
	 * @see #getMethodResult()
	 * @generated
	 */
	public EAttribute getMethodResult_Warnings()
	{
		return (EAttribute)methodResultEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.MethodResult#getCashFlows <em>Cash Flows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Cash Flows</em>'.
	 * @see org.runoff.model.internal.study.MethodResult#getCashFlows()
	 * @see #getMethodResult()
	 * @generated
	 */
	public EReference getMethodResult_CashFlows()
	{
		return (EReference)methodResultEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.MethodResult#getExhibits <em>Exhibits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Exhibits</em>'.
	 * @see org.runoff.model.internal.study.MethodResult#getExhibits()
	 * @see #getMethodResult()
	 * @generated
	 */
	public EReference getMethodResult_Exhibits()
	{
		return (EReference)methodResultEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.CashFlow <em>Cash Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cash Flow</em>'.
	 * @see org.runoff.model.internal.study.CashFlow
	 * @generated
	 */
	public EClass getCashFlow()
	{
		return cashFlowEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CashFlow#getSegment <em>Segment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Segment</em>'.
	 * @see org.runoff.model.internal.study.CashFlow#getSegment()
	 * @see #getCashFlow()
	 * @generated
	 */
	public EAttribute getCashFlow_Segment()
	{
		return (EAttribute)cashFlowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CashFlow#getPeriod <em>Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Period</em>'.
	 * @see org.runoff.model.internal.study.CashFlow#getPeriod()
	 * @see #getCashFlow()
	 * @generated
	 */
	public EAttribute getCashFlow_Period()
	{
		return (EAttribute)cashFlowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CashFlow#getAmount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amount</em>'.
	 * @see org.runoff.model.internal.study.CashFlow#getAmount()
	 * @see #getCashFlow()
	 * @generated
	 */
	public EAttribute getCashFlow_Amount()
	{
		return (EAttribute)cashFlowEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CashFlow#getDiscounted <em>Discounted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Discounted</em>'.
	 * @see org.runoff.model.internal.study.CashFlow#getDiscounted()
	 * @see #getCashFlow()
	 * @generated
	 */
	public EAttribute getCashFlow_Discounted()
	{
		return (EAttribute)cashFlowEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Row <em>Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Row</em>'.
	 * @see org.runoff.model.internal.study.Row
	 * @generated
	 */
	public EClass getRow()
	{
		return rowEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Row#getSegment <em>Segment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Segment</em>'.
	 * @see org.runoff.model.internal.study.Row#getSegment()
	 * @see #getRow()
	 * @generated
	 */
	public EAttribute getRow_Segment()
	{
		return (EAttribute)rowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Row#getPeriod <em>Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Period</em>'.
	 * @see org.runoff.model.internal.study.Row#getPeriod()
	 * @see #getRow()
	 * @generated
	 */
	public EAttribute getRow_Period()
	{
		return (EAttribute)rowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.EstimateRow <em>Estimate Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Estimate Row</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow
	 * @generated
	 */
	public EClass getEstimateRow()
	{
		return estimateRowEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getReported <em>Reported</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reported</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getReported()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_Reported()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getPaid <em>Paid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Paid</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getPaid()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_Paid()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getReserve <em>Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reserve</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getReserve()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_Reserve()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getIbnr <em>Ibnr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ibnr</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getIbnr()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_Ibnr()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getRbns <em>Rbns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rbns</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getRbns()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_Rbns()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getCaseReserves <em>Case Reserves</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Case Reserves</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getCaseReserves()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_CaseReserves()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getDiscountedReserve <em>Discounted Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Discounted Reserve</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getDiscountedReserve()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_DiscountedReserve()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getRmsep <em>Rmsep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rmsep</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getRmsep()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_Rmsep()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getProcessError <em>Process Error</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Process Error</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getProcessError()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_ProcessError()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getEstimationError <em>Estimation Error</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Estimation Error</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getEstimationError()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_EstimationError()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.EstimateRow#getOneYearRmsep <em>One Year Rmsep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>One Year Rmsep</em>'.
	 * @see org.runoff.model.internal.study.EstimateRow#getOneYearRmsep()
	 * @see #getEstimateRow()
	 * @generated
	 */
	public EAttribute getEstimateRow_OneYearRmsep()
	{
		return (EAttribute)estimateRowEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.PredictiveRow <em>Predictive Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Predictive Row</em>'.
	 * @see org.runoff.model.internal.study.PredictiveRow
	 * @generated
	 */
	public EClass getPredictiveRow()
	{
		return predictiveRowEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.PredictiveRow#getPercentiles <em>Percentiles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percentiles</em>'.
	 * @see org.runoff.model.internal.study.PredictiveRow#getPercentiles()
	 * @see #getPredictiveRow()
	 * @generated
	 */
	public EAttribute getPredictiveRow_Percentiles()
	{
		return (EAttribute)predictiveRowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.PredictiveRow#getDistribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Distribution</em>'.
	 * @see org.runoff.model.internal.study.PredictiveRow#getDistribution()
	 * @see #getPredictiveRow()
	 * @generated
	 */
	public EReference getPredictiveRow_Distribution()
	{
		return (EReference)predictiveRowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.ReserveRun <em>Reserve Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reserve Run</em>'.
	 * @see org.runoff.model.internal.study.ReserveRun
	 * @generated
	 */
	public EClass getReserveRun()
	{
		return reserveRunEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.ReserveRun#getMethods <em>Methods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Methods</em>'.
	 * @see org.runoff.model.internal.study.ReserveRun#getMethods()
	 * @see #getReserveRun()
	 * @generated
	 */
	public EReference getReserveRun_Methods()
	{
		return (EReference)reserveRunEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.MethodReserve <em>Method Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Method Reserve</em>'.
	 * @see org.runoff.model.internal.study.MethodReserve
	 * @generated
	 */
	public EClass getMethodReserve()
	{
		return methodReserveEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.MethodReserve#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Rows</em>'.
	 * @see org.runoff.model.internal.study.MethodReserve#getRows()
	 * @see #getMethodReserve()
	 * @generated
	 */
	public EReference getMethodReserve_Rows()
	{
		return (EReference)methodReserveEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.ReserveRow <em>Reserve Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reserve Row</em>'.
	 * @see org.runoff.model.internal.study.ReserveRow
	 * @generated
	 */
	public EClass getReserveRow()
	{
		return reserveRowEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BichRun <em>Bich Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Bich Run</em>'.
	 * @see org.runoff.model.internal.study.BichRun
	 * @generated
	 */
	public EClass getBichRun()
	{
		return bichRunEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRun#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.runoff.model.internal.study.BichRun#getSeed()
	 * @see #getBichRun()
	 * @generated
	 */
	public EAttribute getBichRun_Seed()
	{
		return (EAttribute)bichRunEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRun#getRepetitions <em>Repetitions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repetitions</em>'.
	 * @see org.runoff.model.internal.study.BichRun#getRepetitions()
	 * @see #getBichRun()
	 * @generated
	 */
	public EAttribute getBichRun_Repetitions()
	{
		return (EAttribute)bichRunEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRun#getAttempts <em>Attempts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Attempts</em>'.
	 * @see org.runoff.model.internal.study.BichRun#getAttempts()
	 * @see #getBichRun()
	 * @generated
	 */
	public EAttribute getBichRun_Attempts()
	{
		return (EAttribute)bichRunEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRun#getRunOffPeriods <em>Run Off Periods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run Off Periods</em>'.
	 * @see org.runoff.model.internal.study.BichRun#getRunOffPeriods()
	 * @see #getBichRun()
	 * @generated
	 */
	public EAttribute getBichRun_RunOffPeriods()
	{
		return (EAttribute)bichRunEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRun#getRanking <em>Ranking</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ranking</em>'.
	 * @see org.runoff.model.internal.study.BichRun#getRanking()
	 * @see #getBichRun()
	 * @generated
	 */
	public EAttribute getBichRun_Ranking()
	{
		return (EAttribute)bichRunEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.BichRun#getSimilarity <em>Similarity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Similarity</em>'.
	 * @see org.runoff.model.internal.study.BichRun#getSimilarity()
	 * @see #getBichRun()
	 * @generated
	 */
	public EReference getBichRun_Similarity()
	{
		return (EReference)bichRunEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.BichRun#getMethods <em>Methods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Methods</em>'.
	 * @see org.runoff.model.internal.study.BichRun#getMethods()
	 * @see #getBichRun()
	 * @generated
	 */
	public EReference getBichRun_Methods()
	{
		return (EReference)bichRunEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.BichRun#getComparisons <em>Comparisons</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Comparisons</em>'.
	 * @see org.runoff.model.internal.study.BichRun#getComparisons()
	 * @see #getBichRun()
	 * @generated
	 */
	public EReference getBichRun_Comparisons()
	{
		return (EReference)bichRunEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.MethodBich <em>Method Bich</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Method Bich</em>'.
	 * @see org.runoff.model.internal.study.MethodBich
	 * @generated
	 */
	public EClass getMethodBich()
	{
		return methodBichEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodBich#getBiasVerdict <em>Bias Verdict</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bias Verdict</em>'.
	 * @see org.runoff.model.internal.study.MethodBich#getBiasVerdict()
	 * @see #getMethodBich()
	 * @generated
	 */
	public EAttribute getMethodBich_BiasVerdict()
	{
		return (EAttribute)methodBichEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.MethodBich#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Rows</em>'.
	 * @see org.runoff.model.internal.study.MethodBich#getRows()
	 * @see #getMethodBich()
	 * @generated
	 */
	public EReference getMethodBich_Rows()
	{
		return (EReference)methodBichEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BichRow <em>Bich Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Bich Row</em>'.
	 * @see org.runoff.model.internal.study.BichRow
	 * @generated
	 */
	public EClass getBichRow()
	{
		return bichRowEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getRmsepLow <em>Rmsep Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rmsep Low</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getRmsepLow()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_RmsepLow()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getRmsepHigh <em>Rmsep High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rmsep High</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getRmsepHigh()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_RmsepHigh()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getAnalyticRmsep <em>Analytic Rmsep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Analytic Rmsep</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getAnalyticRmsep()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_AnalyticRmsep()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getMeanRatio <em>Mean Ratio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Ratio</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getMeanRatio()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_MeanRatio()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getMeanRatioError <em>Mean Ratio Error</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Ratio Error</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getMeanRatioError()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_MeanRatioError()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getBias <em>Bias</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bias</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getBias()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_Bias()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getBiasError <em>Bias Error</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bias Error</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getBiasError()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_BiasError()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getUnbiased <em>Unbiased</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unbiased</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getUnbiased()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_Unbiased()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getExpectedOutcome <em>Expected Outcome</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Expected Outcome</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getExpectedOutcome()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_ExpectedOutcome()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getMeanOutcome <em>Mean Outcome</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Outcome</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getMeanOutcome()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_MeanOutcome()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getMeanReserve <em>Mean Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Reserve</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getMeanReserve()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_MeanReserve()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getMeanPaid <em>Mean Paid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Paid</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getMeanPaid()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_MeanPaid()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getMeanReserveCv <em>Mean Reserve Cv</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Reserve Cv</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getMeanReserveCv()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_MeanReserveCv()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getMeanOutcomeCv <em>Mean Outcome Cv</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean Outcome Cv</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getMeanOutcomeCv()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_MeanOutcomeCv()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getReserveDeviation <em>Reserve Deviation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reserve Deviation</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getReserveDeviation()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_ReserveDeviation()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getOutcomeDeviation <em>Outcome Deviation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Outcome Deviation</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getOutcomeDeviation()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_OutcomeDeviation()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getImprovedDeviation <em>Improved Deviation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Improved Deviation</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getImprovedDeviation()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_ImprovedDeviation()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getScale <em>Scale</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scale</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getScale()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_Scale()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getExpectedClaims <em>Expected Claims</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Expected Claims</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getExpectedClaims()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_ExpectedClaims()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getRatioPercentiles <em>Ratio Percentiles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ratio Percentiles</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getRatioPercentiles()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_RatioPercentiles()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getPercentileBounds <em>Percentile Bounds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percentile Bounds</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getPercentileBounds()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_PercentileBounds()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getRunOffMean <em>Run Off Mean</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run Off Mean</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getRunOffMean()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_RunOffMean()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BichRow#getRunOffPercentiles <em>Run Off Percentiles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run Off Percentiles</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getRunOffPercentiles()
	 * @see #getBichRow()
	 * @generated
	 */
	public EAttribute getBichRow_RunOffPercentiles()
	{
		return (EAttribute)bichRowEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.BichRow#getRunOffDistribution <em>Run Off Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Run Off Distribution</em>'.
	 * @see org.runoff.model.internal.study.BichRow#getRunOffDistribution()
	 * @see #getBichRow()
	 * @generated
	 */
	public EReference getBichRow_RunOffDistribution()
	{
		return (EReference)bichRowEClass.getEStructuralFeatures().get(23);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Similarity <em>Similarity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Similarity</em>'.
	 * @see org.runoff.model.internal.study.Similarity
	 * @generated
	 */
	public EClass getSimilarity()
	{
		return similarityEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Similarity#getRho <em>Rho</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rho</em>'.
	 * @see org.runoff.model.internal.study.Similarity#getRho()
	 * @see #getSimilarity()
	 * @generated
	 */
	public EAttribute getSimilarity_Rho()
	{
		return (EAttribute)similarityEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Similarity#getCriticalValue <em>Critical Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Critical Value</em>'.
	 * @see org.runoff.model.internal.study.Similarity#getCriticalValue()
	 * @see #getSimilarity()
	 * @generated
	 */
	public EAttribute getSimilarity_CriticalValue()
	{
		return (EAttribute)similarityEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Similarity#getPercentile <em>Percentile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percentile</em>'.
	 * @see org.runoff.model.internal.study.Similarity#getPercentile()
	 * @see #getSimilarity()
	 * @generated
	 */
	public EAttribute getSimilarity_Percentile()
	{
		return (EAttribute)similarityEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Similarity#isSimilar <em>Similar</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Similar</em>'.
	 * @see org.runoff.model.internal.study.Similarity#isSimilar()
	 * @see #getSimilarity()
	 * @generated
	 */
	public EAttribute getSimilarity_Similar()
	{
		return (EAttribute)similarityEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Similarity#getVerdict <em>Verdict</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Verdict</em>'.
	 * @see org.runoff.model.internal.study.Similarity#getVerdict()
	 * @see #getSimilarity()
	 * @generated
	 */
	public EAttribute getSimilarity_Verdict()
	{
		return (EAttribute)similarityEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.runoff.model.internal.study.Similarity#getDistribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Distribution</em>'.
	 * @see org.runoff.model.internal.study.Similarity#getDistribution()
	 * @see #getSimilarity()
	 * @generated
	 */
	public EReference getSimilarity_Distribution()
	{
		return (EReference)similarityEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Comparison <em>Comparison</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Comparison</em>'.
	 * @see org.runoff.model.internal.study.Comparison
	 * @generated
	 */
	public EClass getComparison()
	{
		return comparisonEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Comparison#getFirst <em>First</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>First</em>'.
	 * @see org.runoff.model.internal.study.Comparison#getFirst()
	 * @see #getComparison()
	 * @generated
	 */
	public EAttribute getComparison_First()
	{
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Comparison#getSecond <em>Second</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Second</em>'.
	 * @see org.runoff.model.internal.study.Comparison#getSecond()
	 * @see #getComparison()
	 * @generated
	 */
	public EAttribute getComparison_Second()
	{
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Comparison#getDifference <em>Difference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Difference</em>'.
	 * @see org.runoff.model.internal.study.Comparison#getDifference()
	 * @see #getComparison()
	 * @generated
	 */
	public EAttribute getComparison_Difference()
	{
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Comparison#getLow <em>Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Low</em>'.
	 * @see org.runoff.model.internal.study.Comparison#getLow()
	 * @see #getComparison()
	 * @generated
	 */
	public EAttribute getComparison_Low()
	{
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Comparison#getHigh <em>High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>High</em>'.
	 * @see org.runoff.model.internal.study.Comparison#getHigh()
	 * @see #getComparison()
	 * @generated
	 */
	public EAttribute getComparison_High()
	{
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Comparison#getStanding <em>Standing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standing</em>'.
	 * @see org.runoff.model.internal.study.Comparison#getStanding()
	 * @see #getComparison()
	 * @generated
	 */
	public EAttribute getComparison_Standing()
	{
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BootstrapRun <em>Bootstrap Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Bootstrap Run</em>'.
	 * @see org.runoff.model.internal.study.BootstrapRun
	 * @generated
	 */
	public EClass getBootstrapRun()
	{
		return bootstrapRunEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapRun#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.runoff.model.internal.study.BootstrapRun#getSeed()
	 * @see #getBootstrapRun()
	 * @generated
	 */
	public EAttribute getBootstrapRun_Seed()
	{
		return (EAttribute)bootstrapRunEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.BootstrapRun#getMethods <em>Methods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Methods</em>'.
	 * @see org.runoff.model.internal.study.BootstrapRun#getMethods()
	 * @see #getBootstrapRun()
	 * @generated
	 */
	public EReference getBootstrapRun_Methods()
	{
		return (EReference)bootstrapRunEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.MethodBootstrap <em>Method Bootstrap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Method Bootstrap</em>'.
	 * @see org.runoff.model.internal.study.MethodBootstrap
	 * @generated
	 */
	public EClass getMethodBootstrap()
	{
		return methodBootstrapEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodBootstrap#getScheme <em>Scheme</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scheme</em>'.
	 * @see org.runoff.model.internal.study.MethodBootstrap#getScheme()
	 * @see #getMethodBootstrap()
	 * @generated
	 */
	public EAttribute getMethodBootstrap_Scheme()
	{
		return (EAttribute)methodBootstrapEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodBootstrap#getRepetitions <em>Repetitions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repetitions</em>'.
	 * @see org.runoff.model.internal.study.MethodBootstrap#getRepetitions()
	 * @see #getMethodBootstrap()
	 * @generated
	 */
	public EAttribute getMethodBootstrap_Repetitions()
	{
		return (EAttribute)methodBootstrapEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodBootstrap#getDispersion <em>Dispersion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dispersion</em>'.
	 * @see org.runoff.model.internal.study.MethodBootstrap#getDispersion()
	 * @see #getMethodBootstrap()
	 * @generated
	 */
	public EAttribute getMethodBootstrap_Dispersion()
	{
		return (EAttribute)methodBootstrapEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodBootstrap#getEstimatedPower <em>Estimated Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Estimated Power</em>'.
	 * @see org.runoff.model.internal.study.MethodBootstrap#getEstimatedPower()
	 * @see #getMethodBootstrap()
	 * @generated
	 */
	public EAttribute getMethodBootstrap_EstimatedPower()
	{
		return (EAttribute)methodBootstrapEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.MethodBootstrap#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Rows</em>'.
	 * @see org.runoff.model.internal.study.MethodBootstrap#getRows()
	 * @see #getMethodBootstrap()
	 * @generated
	 */
	public EReference getMethodBootstrap_Rows()
	{
		return (EReference)methodBootstrapEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.MethodBootstrap#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.runoff.model.internal.study.MethodBootstrap#getParts()
	 * @see #getMethodBootstrap()
	 * @generated
	 */
	public EReference getMethodBootstrap_Parts()
	{
		return (EReference)methodBootstrapEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BootstrapRow <em>Bootstrap Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Bootstrap Row</em>'.
	 * @see org.runoff.model.internal.study.BootstrapRow
	 * @generated
	 */
	public EClass getBootstrapRow()
	{
		return bootstrapRowEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapRow#getMean <em>Mean</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean</em>'.
	 * @see org.runoff.model.internal.study.BootstrapRow#getMean()
	 * @see #getBootstrapRow()
	 * @generated
	 */
	public EAttribute getBootstrapRow_Mean()
	{
		return (EAttribute)bootstrapRowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BootstrapRow#getUndefined <em>Undefined</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Undefined</em>'.
	 * @see org.runoff.model.internal.study.BootstrapRow#getUndefined()
	 * @see #getBootstrapRow()
	 * @generated
	 */
	public EAttribute getBootstrapRow_Undefined()
	{
		return (EAttribute)bootstrapRowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.CalibrationRun <em>Calibration Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Calibration Run</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun
	 * @generated
	 */
	public EClass getCalibrationRun()
	{
		return calibrationRunEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getMethod()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_Method()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getSeed()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_Seed()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getRepetitions <em>Repetitions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repetitions</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getRepetitions()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_Repetitions()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getBest <em>Best</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Best</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getBest()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_Best()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getProposed <em>Proposed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Proposed</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getProposed()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_Proposed()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsep <em>Fresh Rmsep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fresh Rmsep</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getFreshRmsep()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_FreshRmsep()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsepLow <em>Fresh Rmsep Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fresh Rmsep Low</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getFreshRmsepLow()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_FreshRmsepLow()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getFreshRmsepHigh <em>Fresh Rmsep High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fresh Rmsep High</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getFreshRmsepHigh()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_FreshRmsepHigh()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.CalibrationRun#getVerdict <em>Verdict</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Verdict</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getVerdict()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EAttribute getCalibrationRun_Verdict()
	{
		return (EAttribute)calibrationRunEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.CalibrationRun#getTrials <em>Trials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Trials</em>'.
	 * @see org.runoff.model.internal.study.CalibrationRun#getTrials()
	 * @see #getCalibrationRun()
	 * @generated
	 */
	public EReference getCalibrationRun_Trials()
	{
		return (EReference)calibrationRunEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.Trial <em>Trial</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Trial</em>'.
	 * @see org.runoff.model.internal.study.Trial
	 * @generated
	 */
	public EClass getTrial()
	{
		return trialEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Trial#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.runoff.model.internal.study.Trial#getLabel()
	 * @see #getTrial()
	 * @generated
	 */
	public EAttribute getTrial_Label()
	{
		return (EAttribute)trialEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Trial#getFailure <em>Failure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Failure</em>'.
	 * @see org.runoff.model.internal.study.Trial#getFailure()
	 * @see #getTrial()
	 * @generated
	 */
	public EAttribute getTrial_Failure()
	{
		return (EAttribute)trialEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Trial#getReserve <em>Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reserve</em>'.
	 * @see org.runoff.model.internal.study.Trial#getReserve()
	 * @see #getTrial()
	 * @generated
	 */
	public EAttribute getTrial_Reserve()
	{
		return (EAttribute)trialEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Trial#getRmsep <em>Rmsep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rmsep</em>'.
	 * @see org.runoff.model.internal.study.Trial#getRmsep()
	 * @see #getTrial()
	 * @generated
	 */
	public EAttribute getTrial_Rmsep()
	{
		return (EAttribute)trialEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Trial#getRmsepLow <em>Rmsep Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rmsep Low</em>'.
	 * @see org.runoff.model.internal.study.Trial#getRmsepLow()
	 * @see #getTrial()
	 * @generated
	 */
	public EAttribute getTrial_RmsepLow()
	{
		return (EAttribute)trialEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Trial#getRmsepHigh <em>Rmsep High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rmsep High</em>'.
	 * @see org.runoff.model.internal.study.Trial#getRmsepHigh()
	 * @see #getTrial()
	 * @generated
	 */
	public EAttribute getTrial_RmsepHigh()
	{
		return (EAttribute)trialEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.Trial#getStanding <em>Standing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standing</em>'.
	 * @see org.runoff.model.internal.study.Trial#getStanding()
	 * @see #getTrial()
	 * @generated
	 */
	public EAttribute getTrial_Standing()
	{
		return (EAttribute)trialEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.Trial#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.runoff.model.internal.study.Trial#getParameters()
	 * @see #getTrial()
	 * @generated
	 */
	public EReference getTrial_Parameters()
	{
		return (EReference)trialEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BacktestRun <em>Backtest Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Backtest Run</em>'.
	 * @see org.runoff.model.internal.study.BacktestRun
	 * @generated
	 */
	public EClass getBacktestRun()
	{
		return backtestRunEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.BacktestRun#getMethods <em>Methods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Methods</em>'.
	 * @see org.runoff.model.internal.study.BacktestRun#getMethods()
	 * @see #getBacktestRun()
	 * @generated
	 */
	public EReference getBacktestRun_Methods()
	{
		return (EReference)backtestRunEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.MethodBacktest <em>Method Backtest</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Method Backtest</em>'.
	 * @see org.runoff.model.internal.study.MethodBacktest
	 * @generated
	 */
	public EClass getMethodBacktest()
	{
		return methodBacktestEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.MethodBacktest#getValuation <em>Valuation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Valuation</em>'.
	 * @see org.runoff.model.internal.study.MethodBacktest#getValuation()
	 * @see #getMethodBacktest()
	 * @generated
	 */
	public EAttribute getMethodBacktest_Valuation()
	{
		return (EAttribute)methodBacktestEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.MethodBacktest#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Rows</em>'.
	 * @see org.runoff.model.internal.study.MethodBacktest#getRows()
	 * @see #getMethodBacktest()
	 * @generated
	 */
	public EReference getMethodBacktest_Rows()
	{
		return (EReference)methodBacktestEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.BacktestRow <em>Backtest Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Backtest Row</em>'.
	 * @see org.runoff.model.internal.study.BacktestRow
	 * @generated
	 */
	public EClass getBacktestRow()
	{
		return backtestRowEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BacktestRow#getPredicted <em>Predicted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Predicted</em>'.
	 * @see org.runoff.model.internal.study.BacktestRow#getPredicted()
	 * @see #getBacktestRow()
	 * @generated
	 */
	public EAttribute getBacktestRow_Predicted()
	{
		return (EAttribute)backtestRowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BacktestRow#getActual <em>Actual</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Actual</em>'.
	 * @see org.runoff.model.internal.study.BacktestRow#getActual()
	 * @see #getBacktestRow()
	 * @generated
	 */
	public EAttribute getBacktestRow_Actual()
	{
		return (EAttribute)backtestRowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BacktestRow#getReserve <em>Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reserve</em>'.
	 * @see org.runoff.model.internal.study.BacktestRow#getReserve()
	 * @see #getBacktestRow()
	 * @generated
	 */
	public EAttribute getBacktestRow_Reserve()
	{
		return (EAttribute)backtestRowEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BacktestRow#getPaidBeyond <em>Paid Beyond</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Paid Beyond</em>'.
	 * @see org.runoff.model.internal.study.BacktestRow#getPaidBeyond()
	 * @see #getBacktestRow()
	 * @generated
	 */
	public EAttribute getBacktestRow_PaidBeyond()
	{
		return (EAttribute)backtestRowEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.BacktestRow#getPercentile <em>Percentile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percentile</em>'.
	 * @see org.runoff.model.internal.study.BacktestRow#getPercentile()
	 * @see #getBacktestRow()
	 * @generated
	 */
	public EAttribute getBacktestRow_Percentile()
	{
		return (EAttribute)backtestRowEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.SelectionRun <em>Selection Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Selection Run</em>'.
	 * @see org.runoff.model.internal.study.SelectionRun
	 * @generated
	 */
	public EClass getSelectionRun()
	{
		return selectionRunEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.runoff.model.internal.study.SelectionRun#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Rows</em>'.
	 * @see org.runoff.model.internal.study.SelectionRun#getRows()
	 * @see #getSelectionRun()
	 * @generated
	 */
	public EReference getSelectionRun_Rows()
	{
		return (EReference)selectionRunEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.runoff.model.internal.study.SelectionRow <em>Selection Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Selection Row</em>'.
	 * @see org.runoff.model.internal.study.SelectionRow
	 * @generated
	 */
	public EClass getSelectionRow()
	{
		return selectionRowEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.SelectionRow#getBooking <em>Booking</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Booking</em>'.
	 * @see org.runoff.model.internal.study.SelectionRow#getBooking()
	 * @see #getSelectionRow()
	 * @generated
	 */
	public EAttribute getSelectionRow_Booking()
	{
		return (EAttribute)selectionRowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.SelectionRow#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.runoff.model.internal.study.SelectionRow#getReason()
	 * @see #getSelectionRow()
	 * @generated
	 */
	public EAttribute getSelectionRow_Reason()
	{
		return (EAttribute)selectionRowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.SelectionRow#getRmsepLow <em>Rmsep Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rmsep Low</em>'.
	 * @see org.runoff.model.internal.study.SelectionRow#getRmsepLow()
	 * @see #getSelectionRow()
	 * @generated
	 */
	public EAttribute getSelectionRow_RmsepLow()
	{
		return (EAttribute)selectionRowEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.runoff.model.internal.study.SelectionRow#getRmsepHigh <em>Rmsep High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rmsep High</em>'.
	 * @see org.runoff.model.internal.study.SelectionRow#getRmsepHigh()
	 * @see #getSelectionRow()
	 * @generated
	 */
	public EAttribute getSelectionRow_RmsepHigh()
	{
		return (EAttribute)selectionRowEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.SourceKind <em>Source Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Source Kind</em>'.
	 * @see org.runoff.model.internal.study.SourceKind
	 * @generated
	 */
	public EEnum getSourceKind()
	{
		return sourceKindEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.TriangleMeasure <em>Triangle Measure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Triangle Measure</em>'.
	 * @see org.runoff.model.internal.study.TriangleMeasure
	 * @generated
	 */
	public EEnum getTriangleMeasure()
	{
		return triangleMeasureEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.PeriodGrain <em>Period Grain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Period Grain</em>'.
	 * @see org.runoff.model.internal.study.PeriodGrain
	 * @generated
	 */
	public EEnum getPeriodGrain()
	{
		return periodGrainEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.Basis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Basis</em>'.
	 * @see org.runoff.model.internal.study.Basis
	 * @generated
	 */
	public EEnum getBasis()
	{
		return basisEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.SegmentationMode <em>Segmentation Mode</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Segmentation Mode</em>'.
	 * @see org.runoff.model.internal.study.SegmentationMode
	 * @generated
	 */
	public EEnum getSegmentationMode()
	{
		return segmentationModeEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.PriceLevel <em>Price Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Price Level</em>'.
	 * @see org.runoff.model.internal.study.PriceLevel
	 * @generated
	 */
	public EEnum getPriceLevel()
	{
		return priceLevelEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.Treatment <em>Treatment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Treatment</em>'.
	 * @see org.runoff.model.internal.study.Treatment
	 * @generated
	 */
	public EEnum getTreatment()
	{
		return treatmentEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.SchemeChoice <em>Scheme Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Scheme Choice</em>'.
	 * @see org.runoff.model.internal.study.SchemeChoice
	 * @generated
	 */
	public EEnum getSchemeChoice()
	{
		return schemeChoiceEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.StandardizationChoice <em>Standardization Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Standardization Choice</em>'.
	 * @see org.runoff.model.internal.study.StandardizationChoice
	 * @generated
	 */
	public EEnum getStandardizationChoice()
	{
		return standardizationChoiceEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.ResidualChoice <em>Residual Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Residual Choice</em>'.
	 * @see org.runoff.model.internal.study.ResidualChoice
	 * @generated
	 */
	public EEnum getResidualChoice()
	{
		return residualChoiceEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.ProcessChoice <em>Process Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Process Choice</em>'.
	 * @see org.runoff.model.internal.study.ProcessChoice
	 * @generated
	 */
	public EEnum getProcessChoice()
	{
		return processChoiceEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.NoteKind <em>Note Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Note Kind</em>'.
	 * @see org.runoff.model.internal.study.NoteKind
	 * @generated
	 */
	public EEnum getNoteKind()
	{
		return noteKindEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.ChartHint <em>Chart Hint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Chart Hint</em>'.
	 * @see org.runoff.model.internal.study.ChartHint
	 * @generated
	 */
	public EEnum getChartHint()
	{
		return chartHintEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.runoff.model.internal.study.Standing <em>Standing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Standing</em>'.
	 * @see org.runoff.model.internal.study.Standing
	 * @generated
	 */
	public EEnum getStanding()
	{
		return standingEEnum;
	}

	/**
	 * Returns the meta object for data type '{@link java.time.LocalDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A date, written as 2009-12-31.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Date</em>'.
	 * @see java.time.LocalDate
	 * @generated
	 */
	public EDataType getDate()
	{
		return dateEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.runoff.model.internal.Numbers <em>Numbers</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A fixed series of numbers, written with spaces between them.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Numbers</em>'.
	 * @see org.runoff.model.internal.Numbers
	 * @generated
	 */
	public EDataType getNumbers()
	{
		return numbersEDataType;
	}

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	public StudyFactory getStudyFactory()
	{
		return (StudyFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents()
	{
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		studyEClass = createEClass(STUDY);
		createEAttribute(studyEClass, STUDY__FORMAT_VERSION);
		createEAttribute(studyEClass, STUDY__TITLE);
		createEAttribute(studyEClass, STUDY__DESCRIPTION);
		createEReference(studyEClass, STUDY__SOURCES);
		createEReference(studyEClass, STUDY__VALUATION);
		createEReference(studyEClass, STUDY__SEGMENTATION);
		createEReference(studyEClass, STUDY__ECONOMICS);
		createEReference(studyEClass, STUDY__METHODS);
		createEReference(studyEClass, STUDY__FACTORS);
		createEReference(studyEClass, STUDY__AMENDMENTS);
		createEReference(studyEClass, STUDY__BICH);
		createEReference(studyEClass, STUDY__BOOTSTRAP);
		createEReference(studyEClass, STUDY__CALIBRATION);
		createEReference(studyEClass, STUDY__BACKTEST);
		createEReference(studyEClass, STUDY__BOOKINGS);
		createEReference(studyEClass, STUDY__RESULTS);

		dataSourceEClass = createEClass(DATA_SOURCE);
		createEAttribute(dataSourceEClass, DATA_SOURCE__KIND);
		createEAttribute(dataSourceEClass, DATA_SOURCE__MEASURE);
		createEAttribute(dataSourceEClass, DATA_SOURCE__PATH);
		createEAttribute(dataSourceEClass, DATA_SOURCE__CHECKSUM);
		createEReference(dataSourceEClass, DATA_SOURCE__COLUMNS);
		createEReference(dataSourceEClass, DATA_SOURCE__FILTERS);
		createEReference(dataSourceEClass, DATA_SOURCE__OPTIONS);
		createEAttribute(dataSourceEClass, DATA_SOURCE__BACKGROUND_COLUMNS);
		createEAttribute(dataSourceEClass, DATA_SOURCE__LINES);

		columnRoleEClass = createEClass(COLUMN_ROLE);
		createEAttribute(columnRoleEClass, COLUMN_ROLE__ROLE);
		createEAttribute(columnRoleEClass, COLUMN_ROLE__HEADER);

		rowFilterEClass = createEClass(ROW_FILTER);
		createEAttribute(rowFilterEClass, ROW_FILTER__HEADER);
		createEAttribute(rowFilterEClass, ROW_FILTER__VALUE);

		settingEClass = createEClass(SETTING);
		createEAttribute(settingEClass, SETTING__NAME);
		createEAttribute(settingEClass, SETTING__VALUE);

		valuationSettingsEClass = createEClass(VALUATION_SETTINGS);
		createEAttribute(valuationSettingsEClass, VALUATION_SETTINGS__DATE);
		createEAttribute(valuationSettingsEClass, VALUATION_SETTINGS__GRAIN);
		createEAttribute(valuationSettingsEClass, VALUATION_SETTINGS__PERIODS);
		createEAttribute(valuationSettingsEClass, VALUATION_SETTINGS__TAIL_PERIODS);
		createEAttribute(valuationSettingsEClass, VALUATION_SETTINGS__HISTORY_FROM);
		createEAttribute(valuationSettingsEClass, VALUATION_SETTINGS__HISTORY_TO);
		createEAttribute(valuationSettingsEClass, VALUATION_SETTINGS__BASIS);
		createEAttribute(valuationSettingsEClass, VALUATION_SETTINGS__LARGE_CLAIM_THRESHOLD);

		segmentationEClass = createEClass(SEGMENTATION);
		createEAttribute(segmentationEClass, SEGMENTATION__MODE);
		createEAttribute(segmentationEClass, SEGMENTATION__COLUMNS);

		economicsEClass = createEClass(ECONOMICS);
		createEAttribute(economicsEClass, ECONOMICS__PRICE_LEVEL);
		createEAttribute(economicsEClass, ECONOMICS__FUTURE_INFLATION);
		createEAttribute(economicsEClass, ECONOMICS__DISCOUNT_RATE);

		methodEntryEClass = createEClass(METHOD_ENTRY);
		createEAttribute(methodEntryEClass, METHOD_ENTRY__ID);
		createEAttribute(methodEntryEClass, METHOD_ENTRY__VERSION);
		createEAttribute(methodEntryEClass, METHOD_ENTRY__LABEL);
		createEAttribute(methodEntryEClass, METHOD_ENTRY__ENABLED);
		createEReference(methodEntryEClass, METHOD_ENTRY__PARAMETERS);

		factorChoicesEClass = createEClass(FACTOR_CHOICES);
		createEReference(factorChoicesEClass, FACTOR_CHOICES__EXCLUDED_RATIOS);
		createEReference(factorChoicesEClass, FACTOR_CHOICES__TYPED_FACTORS);

		excludedRatioEClass = createEClass(EXCLUDED_RATIO);
		createEAttribute(excludedRatioEClass, EXCLUDED_RATIO__PERIOD);
		createEAttribute(excludedRatioEClass, EXCLUDED_RATIO__DEVELOPMENT);
		createEAttribute(excludedRatioEClass, EXCLUDED_RATIO__SEGMENT);
		createEAttribute(excludedRatioEClass, EXCLUDED_RATIO__REASON);

		typedFactorEClass = createEClass(TYPED_FACTOR);
		createEAttribute(typedFactorEClass, TYPED_FACTOR__DEVELOPMENT);
		createEAttribute(typedFactorEClass, TYPED_FACTOR__FACTOR);
		createEAttribute(typedFactorEClass, TYPED_FACTOR__SEGMENT);
		createEAttribute(typedFactorEClass, TYPED_FACTOR__REASON);

		portfolioEClass = createEClass(PORTFOLIO);
		createEReference(portfolioEClass, PORTFOLIO__CLAIMS);

		claimEClass = createEClass(CLAIM);
		createEAttribute(claimEClass, CLAIM__ID);
		createEAttribute(claimEClass, CLAIM__OCCURRED);
		createEAttribute(claimEClass, CLAIM__REPORTED);
		createEAttribute(claimEClass, CLAIM__CLOSED);
		createEAttribute(claimEClass, CLAIM__TREATMENT);
		createEAttribute(claimEClass, CLAIM__REASON);
		createEReference(claimEClass, CLAIM__SEGMENTS);
		createEReference(claimEClass, CLAIM__PAYMENTS);

		paymentEClass = createEClass(PAYMENT);
		createEAttribute(paymentEClass, PAYMENT__DATE);
		createEAttribute(paymentEClass, PAYMENT__AMOUNT);
		createEAttribute(paymentEClass, PAYMENT__CASE_RESERVE);

		segmentEClass = createEClass(SEGMENT);
		createEAttribute(segmentEClass, SEGMENT__COLUMN);
		createEAttribute(segmentEClass, SEGMENT__VALUE);

		bichOptionsEClass = createEClass(BICH_OPTIONS);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__REPETITIONS);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__SEED);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__TARGET_PRECISION);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__MAX_REPETITIONS);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__FIXED_REPORT_COUNTS);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__LOWER_BOUND);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__UPPER_BOUND);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__PRIOR_CV);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__ONE_YEAR);
		createEAttribute(bichOptionsEClass, BICH_OPTIONS__RUN_OFF_PERIODS);

		bootstrapOptionsEClass = createEClass(BOOTSTRAP_OPTIONS);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__REPETITIONS);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__SEED);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__SCHEME);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__POWER);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__STANDARDIZATION);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__INNER_REPETITIONS);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__RESIDUALS);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__REESTIMATE_DISPERSION);
		createEAttribute(bootstrapOptionsEClass, BOOTSTRAP_OPTIONS__PROCESS);

		calibrationOptionsEClass = createEClass(CALIBRATION_OPTIONS);
		createEAttribute(calibrationOptionsEClass, CALIBRATION_OPTIONS__METHOD);
		createEReference(calibrationOptionsEClass, CALIBRATION_OPTIONS__SWEEPS);

		sweepEClass = createEClass(SWEEP);
		createEAttribute(sweepEClass, SWEEP__PARAMETER);
		createEAttribute(sweepEClass, SWEEP__VALUES);

		backtestOptionsEClass = createEClass(BACKTEST_OPTIONS);
		createEAttribute(backtestOptionsEClass, BACKTEST_OPTIONS__DATES);
		createEAttribute(backtestOptionsEClass, BACKTEST_OPTIONS__PERIODS_BACK);

		bookingEClass = createEClass(BOOKING);
		createEAttribute(bookingEClass, BOOKING__PERIOD);
		createEAttribute(bookingEClass, BOOKING__AMOUNT);
		createEAttribute(bookingEClass, BOOKING__REASON);
		createEReference(bookingEClass, BOOKING__WEIGHTS);

		weightEClass = createEClass(WEIGHT);
		createEAttribute(weightEClass, WEIGHT__METHOD);
		createEAttribute(weightEClass, WEIGHT__WEIGHT);

		resultsEClass = createEClass(RESULTS);
		createEReference(resultsEClass, RESULTS__RESERVE);
		createEReference(resultsEClass, RESULTS__BICH);
		createEReference(resultsEClass, RESULTS__BOOTSTRAP);
		createEReference(resultsEClass, RESULTS__CALIBRATION);
		createEReference(resultsEClass, RESULTS__BACKTEST);
		createEReference(resultsEClass, RESULTS__SELECTION);

		runEClass = createEClass(RUN);
		createEAttribute(runEClass, RUN__FINGERPRINT);
		createEAttribute(runEClass, RUN__PRODUCT_VERSION);
		createEAttribute(runEClass, RUN__PARTIAL);
		createEReference(runEClass, RUN__DATA);
		createEReference(runEClass, RUN__NOTES);
		createEReference(runEClass, RUN__EXHIBITS);

		noteEClass = createEClass(NOTE);
		createEAttribute(noteEClass, NOTE__KIND);
		createEAttribute(noteEClass, NOTE__TEXT);

		dataSummaryEClass = createEClass(DATA_SUMMARY);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__VALUATION_DATE);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__GRAIN);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__PERIODS);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__TAIL_PERIODS);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__BASIS);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__HISTORY_FROM);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__HISTORY_TO);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__REPORTED_CLAIMS);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__OPEN_CLAIMS);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__HISTORIC_CLAIMS);
		createEAttribute(dataSummaryEClass, DATA_SUMMARY__SEGMENTS);
		createEReference(dataSummaryEClass, DATA_SUMMARY__FILES);
		createEReference(dataSummaryEClass, DATA_SUMMARY__CLAIM_COUNTS);
		createEReference(dataSummaryEClass, DATA_SUMMARY__LARGE_CLAIMS);

		fileSummaryEClass = createEClass(FILE_SUMMARY);
		createEAttribute(fileSummaryEClass, FILE_SUMMARY__KIND);
		createEAttribute(fileSummaryEClass, FILE_SUMMARY__PATH);
		createEAttribute(fileSummaryEClass, FILE_SUMMARY__CHECKSUM);
		createEAttribute(fileSummaryEClass, FILE_SUMMARY__LINES_READ);
		createEAttribute(fileSummaryEClass, FILE_SUMMARY__AMOUNT_READ);
		createEAttribute(fileSummaryEClass, FILE_SUMMARY__LINES_USED);
		createEAttribute(fileSummaryEClass, FILE_SUMMARY__AMOUNT_USED);
		createEReference(fileSummaryEClass, FILE_SUMMARY__LEFT_OUT);

		tallyEClass = createEClass(TALLY);
		createEAttribute(tallyEClass, TALLY__REASON);
		createEAttribute(tallyEClass, TALLY__COUNT);
		createEAttribute(tallyEClass, TALLY__AMOUNT);

		listedClaimEClass = createEClass(LISTED_CLAIM);
		createEAttribute(listedClaimEClass, LISTED_CLAIM__ID);
		createEAttribute(listedClaimEClass, LISTED_CLAIM__OCCURRED);
		createEAttribute(listedClaimEClass, LISTED_CLAIM__AMOUNT_AT_REPORT);
		createEAttribute(listedClaimEClass, LISTED_CLAIM__PAID);

		resultTableEClass = createEClass(RESULT_TABLE);
		createEAttribute(resultTableEClass, RESULT_TABLE__TITLE);
		createEAttribute(resultTableEClass, RESULT_TABLE__SEGMENT);
		createEAttribute(resultTableEClass, RESULT_TABLE__CHART);
		createEAttribute(resultTableEClass, RESULT_TABLE__ROW_HEADER);
		createEAttribute(resultTableEClass, RESULT_TABLE__DESCRIPTION);
		createEAttribute(resultTableEClass, RESULT_TABLE__POSITIONS);
		createEAttribute(resultTableEClass, RESULT_TABLE__ROW_LABELS);
		createEReference(resultTableEClass, RESULT_TABLE__COLUMNS);

		resultColumnEClass = createEClass(RESULT_COLUMN);
		createEAttribute(resultColumnEClass, RESULT_COLUMN__NAME);
		createEAttribute(resultColumnEClass, RESULT_COLUMN__VALUES);

		distributionEClass = createEClass(DISTRIBUTION);
		createEAttribute(distributionEClass, DISTRIBUTION__FROM);
		createEAttribute(distributionEClass, DISTRIBUTION__WIDTH);
		createEAttribute(distributionEClass, DISTRIBUTION__COUNTS);

		methodResultEClass = createEClass(METHOD_RESULT);
		createEAttribute(methodResultEClass, METHOD_RESULT__LABEL);
		createEAttribute(methodResultEClass, METHOD_RESULT__ID);
		createEAttribute(methodResultEClass, METHOD_RESULT__VERSION);
		createEAttribute(methodResultEClass, METHOD_RESULT__NAME);
		createEAttribute(methodResultEClass, METHOD_RESULT__FAILURE);
		createEAttribute(methodResultEClass, METHOD_RESULT__WARNINGS);
		createEReference(methodResultEClass, METHOD_RESULT__CASH_FLOWS);
		createEReference(methodResultEClass, METHOD_RESULT__EXHIBITS);

		cashFlowEClass = createEClass(CASH_FLOW);
		createEAttribute(cashFlowEClass, CASH_FLOW__SEGMENT);
		createEAttribute(cashFlowEClass, CASH_FLOW__PERIOD);
		createEAttribute(cashFlowEClass, CASH_FLOW__AMOUNT);
		createEAttribute(cashFlowEClass, CASH_FLOW__DISCOUNTED);

		rowEClass = createEClass(ROW);
		createEAttribute(rowEClass, ROW__SEGMENT);
		createEAttribute(rowEClass, ROW__PERIOD);

		estimateRowEClass = createEClass(ESTIMATE_ROW);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__REPORTED);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__PAID);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__RESERVE);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__IBNR);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__RBNS);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__CASE_RESERVES);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__DISCOUNTED_RESERVE);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__RMSEP);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__PROCESS_ERROR);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__ESTIMATION_ERROR);
		createEAttribute(estimateRowEClass, ESTIMATE_ROW__ONE_YEAR_RMSEP);

		predictiveRowEClass = createEClass(PREDICTIVE_ROW);
		createEAttribute(predictiveRowEClass, PREDICTIVE_ROW__PERCENTILES);
		createEReference(predictiveRowEClass, PREDICTIVE_ROW__DISTRIBUTION);

		reserveRunEClass = createEClass(RESERVE_RUN);
		createEReference(reserveRunEClass, RESERVE_RUN__METHODS);

		methodReserveEClass = createEClass(METHOD_RESERVE);
		createEReference(methodReserveEClass, METHOD_RESERVE__ROWS);

		reserveRowEClass = createEClass(RESERVE_ROW);

		bichRunEClass = createEClass(BICH_RUN);
		createEAttribute(bichRunEClass, BICH_RUN__SEED);
		createEAttribute(bichRunEClass, BICH_RUN__REPETITIONS);
		createEAttribute(bichRunEClass, BICH_RUN__ATTEMPTS);
		createEAttribute(bichRunEClass, BICH_RUN__RUN_OFF_PERIODS);
		createEAttribute(bichRunEClass, BICH_RUN__RANKING);
		createEReference(bichRunEClass, BICH_RUN__SIMILARITY);
		createEReference(bichRunEClass, BICH_RUN__METHODS);
		createEReference(bichRunEClass, BICH_RUN__COMPARISONS);

		methodBichEClass = createEClass(METHOD_BICH);
		createEAttribute(methodBichEClass, METHOD_BICH__BIAS_VERDICT);
		createEReference(methodBichEClass, METHOD_BICH__ROWS);

		bichRowEClass = createEClass(BICH_ROW);
		createEAttribute(bichRowEClass, BICH_ROW__RMSEP_LOW);
		createEAttribute(bichRowEClass, BICH_ROW__RMSEP_HIGH);
		createEAttribute(bichRowEClass, BICH_ROW__ANALYTIC_RMSEP);
		createEAttribute(bichRowEClass, BICH_ROW__MEAN_RATIO);
		createEAttribute(bichRowEClass, BICH_ROW__MEAN_RATIO_ERROR);
		createEAttribute(bichRowEClass, BICH_ROW__BIAS);
		createEAttribute(bichRowEClass, BICH_ROW__BIAS_ERROR);
		createEAttribute(bichRowEClass, BICH_ROW__UNBIASED);
		createEAttribute(bichRowEClass, BICH_ROW__EXPECTED_OUTCOME);
		createEAttribute(bichRowEClass, BICH_ROW__MEAN_OUTCOME);
		createEAttribute(bichRowEClass, BICH_ROW__MEAN_RESERVE);
		createEAttribute(bichRowEClass, BICH_ROW__MEAN_PAID);
		createEAttribute(bichRowEClass, BICH_ROW__MEAN_RESERVE_CV);
		createEAttribute(bichRowEClass, BICH_ROW__MEAN_OUTCOME_CV);
		createEAttribute(bichRowEClass, BICH_ROW__RESERVE_DEVIATION);
		createEAttribute(bichRowEClass, BICH_ROW__OUTCOME_DEVIATION);
		createEAttribute(bichRowEClass, BICH_ROW__IMPROVED_DEVIATION);
		createEAttribute(bichRowEClass, BICH_ROW__SCALE);
		createEAttribute(bichRowEClass, BICH_ROW__EXPECTED_CLAIMS);
		createEAttribute(bichRowEClass, BICH_ROW__RATIO_PERCENTILES);
		createEAttribute(bichRowEClass, BICH_ROW__PERCENTILE_BOUNDS);
		createEAttribute(bichRowEClass, BICH_ROW__RUN_OFF_MEAN);
		createEAttribute(bichRowEClass, BICH_ROW__RUN_OFF_PERCENTILES);
		createEReference(bichRowEClass, BICH_ROW__RUN_OFF_DISTRIBUTION);

		similarityEClass = createEClass(SIMILARITY);
		createEAttribute(similarityEClass, SIMILARITY__RHO);
		createEAttribute(similarityEClass, SIMILARITY__CRITICAL_VALUE);
		createEAttribute(similarityEClass, SIMILARITY__PERCENTILE);
		createEAttribute(similarityEClass, SIMILARITY__SIMILAR);
		createEAttribute(similarityEClass, SIMILARITY__VERDICT);
		createEReference(similarityEClass, SIMILARITY__DISTRIBUTION);

		comparisonEClass = createEClass(COMPARISON);
		createEAttribute(comparisonEClass, COMPARISON__FIRST);
		createEAttribute(comparisonEClass, COMPARISON__SECOND);
		createEAttribute(comparisonEClass, COMPARISON__DIFFERENCE);
		createEAttribute(comparisonEClass, COMPARISON__LOW);
		createEAttribute(comparisonEClass, COMPARISON__HIGH);
		createEAttribute(comparisonEClass, COMPARISON__STANDING);

		bootstrapRunEClass = createEClass(BOOTSTRAP_RUN);
		createEAttribute(bootstrapRunEClass, BOOTSTRAP_RUN__SEED);
		createEReference(bootstrapRunEClass, BOOTSTRAP_RUN__METHODS);

		methodBootstrapEClass = createEClass(METHOD_BOOTSTRAP);
		createEAttribute(methodBootstrapEClass, METHOD_BOOTSTRAP__SCHEME);
		createEAttribute(methodBootstrapEClass, METHOD_BOOTSTRAP__REPETITIONS);
		createEAttribute(methodBootstrapEClass, METHOD_BOOTSTRAP__DISPERSION);
		createEAttribute(methodBootstrapEClass, METHOD_BOOTSTRAP__ESTIMATED_POWER);
		createEReference(methodBootstrapEClass, METHOD_BOOTSTRAP__ROWS);
		createEReference(methodBootstrapEClass, METHOD_BOOTSTRAP__PARTS);

		bootstrapRowEClass = createEClass(BOOTSTRAP_ROW);
		createEAttribute(bootstrapRowEClass, BOOTSTRAP_ROW__MEAN);
		createEAttribute(bootstrapRowEClass, BOOTSTRAP_ROW__UNDEFINED);

		calibrationRunEClass = createEClass(CALIBRATION_RUN);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__METHOD);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__SEED);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__REPETITIONS);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__BEST);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__PROPOSED);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__FRESH_RMSEP);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__FRESH_RMSEP_LOW);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__FRESH_RMSEP_HIGH);
		createEAttribute(calibrationRunEClass, CALIBRATION_RUN__VERDICT);
		createEReference(calibrationRunEClass, CALIBRATION_RUN__TRIALS);

		trialEClass = createEClass(TRIAL);
		createEAttribute(trialEClass, TRIAL__LABEL);
		createEAttribute(trialEClass, TRIAL__FAILURE);
		createEAttribute(trialEClass, TRIAL__RESERVE);
		createEAttribute(trialEClass, TRIAL__RMSEP);
		createEAttribute(trialEClass, TRIAL__RMSEP_LOW);
		createEAttribute(trialEClass, TRIAL__RMSEP_HIGH);
		createEAttribute(trialEClass, TRIAL__STANDING);
		createEReference(trialEClass, TRIAL__PARAMETERS);

		backtestRunEClass = createEClass(BACKTEST_RUN);
		createEReference(backtestRunEClass, BACKTEST_RUN__METHODS);

		methodBacktestEClass = createEClass(METHOD_BACKTEST);
		createEAttribute(methodBacktestEClass, METHOD_BACKTEST__VALUATION);
		createEReference(methodBacktestEClass, METHOD_BACKTEST__ROWS);

		backtestRowEClass = createEClass(BACKTEST_ROW);
		createEAttribute(backtestRowEClass, BACKTEST_ROW__PREDICTED);
		createEAttribute(backtestRowEClass, BACKTEST_ROW__ACTUAL);
		createEAttribute(backtestRowEClass, BACKTEST_ROW__RESERVE);
		createEAttribute(backtestRowEClass, BACKTEST_ROW__PAID_BEYOND);
		createEAttribute(backtestRowEClass, BACKTEST_ROW__PERCENTILE);

		selectionRunEClass = createEClass(SELECTION_RUN);
		createEReference(selectionRunEClass, SELECTION_RUN__ROWS);

		selectionRowEClass = createEClass(SELECTION_ROW);
		createEAttribute(selectionRowEClass, SELECTION_ROW__BOOKING);
		createEAttribute(selectionRowEClass, SELECTION_ROW__REASON);
		createEAttribute(selectionRowEClass, SELECTION_ROW__RMSEP_LOW);
		createEAttribute(selectionRowEClass, SELECTION_ROW__RMSEP_HIGH);

		// Create enums
		sourceKindEEnum = createEEnum(SOURCE_KIND);
		triangleMeasureEEnum = createEEnum(TRIANGLE_MEASURE);
		periodGrainEEnum = createEEnum(PERIOD_GRAIN);
		basisEEnum = createEEnum(BASIS);
		segmentationModeEEnum = createEEnum(SEGMENTATION_MODE);
		priceLevelEEnum = createEEnum(PRICE_LEVEL);
		treatmentEEnum = createEEnum(TREATMENT);
		schemeChoiceEEnum = createEEnum(SCHEME_CHOICE);
		standardizationChoiceEEnum = createEEnum(STANDARDIZATION_CHOICE);
		residualChoiceEEnum = createEEnum(RESIDUAL_CHOICE);
		processChoiceEEnum = createEEnum(PROCESS_CHOICE);
		noteKindEEnum = createEEnum(NOTE_KIND);
		chartHintEEnum = createEEnum(CHART_HINT);
		standingEEnum = createEEnum(STANDING);

		// Create data types
		dateEDataType = createEDataType(DATE);
		numbersEDataType = createEDataType(NUMBERS);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents()
	{
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		estimateRowEClass.getESuperTypes().add(this.getRow());
		predictiveRowEClass.getESuperTypes().add(this.getEstimateRow());
		reserveRunEClass.getESuperTypes().add(this.getRun());
		methodReserveEClass.getESuperTypes().add(this.getMethodResult());
		reserveRowEClass.getESuperTypes().add(this.getEstimateRow());
		bichRunEClass.getESuperTypes().add(this.getRun());
		methodBichEClass.getESuperTypes().add(this.getMethodResult());
		bichRowEClass.getESuperTypes().add(this.getPredictiveRow());
		bootstrapRunEClass.getESuperTypes().add(this.getRun());
		methodBootstrapEClass.getESuperTypes().add(this.getMethodResult());
		bootstrapRowEClass.getESuperTypes().add(this.getPredictiveRow());
		calibrationRunEClass.getESuperTypes().add(this.getRun());
		backtestRunEClass.getESuperTypes().add(this.getRun());
		methodBacktestEClass.getESuperTypes().add(this.getMethodResult());
		backtestRowEClass.getESuperTypes().add(this.getRow());
		selectionRunEClass.getESuperTypes().add(this.getRun());
		selectionRowEClass.getESuperTypes().add(this.getPredictiveRow());

		// Initialize classes and features; add operations and parameters
		initEClass(studyEClass, Study.class, "Study", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStudy_FormatVersion(), ecorePackage.getEInt(), "formatVersion", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Title(), ecorePackage.getEString(), "title", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Description(), ecorePackage.getEString(), "description", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Sources(), this.getDataSource(), null, "sources", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Valuation(), this.getValuationSettings(), null, "valuation", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Segmentation(), this.getSegmentation(), null, "segmentation", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Economics(), this.getEconomics(), null, "economics", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Methods(), this.getMethodEntry(), null, "methods", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Factors(), this.getFactorChoices(), null, "factors", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Amendments(), this.getPortfolio(), null, "amendments", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Bich(), this.getBichOptions(), null, "bich", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Bootstrap(), this.getBootstrapOptions(), null, "bootstrap", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Calibration(), this.getCalibrationOptions(), null, "calibration", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Backtest(), this.getBacktestOptions(), null, "backtest", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Bookings(), this.getBooking(), null, "bookings", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Results(), this.getResults(), null, "results", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dataSourceEClass, DataSource.class, "DataSource", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDataSource_Kind(), this.getSourceKind(), "kind", "claims", 0, 1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSource_Measure(), this.getTriangleMeasure(), "measure", null, 0, 1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSource_Path(), ecorePackage.getEString(), "path", null, 0, 1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSource_Checksum(), ecorePackage.getEString(), "checksum", null, 0, 1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataSource_Columns(), this.getColumnRole(), null, "columns", null, 0, -1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataSource_Filters(), this.getRowFilter(), null, "filters", null, 0, -1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataSource_Options(), this.getSetting(), null, "options", null, 0, -1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSource_BackgroundColumns(), ecorePackage.getEString(), "backgroundColumns", null, 0, -1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSource_Lines(), ecorePackage.getEString(), "lines", null, 0, -1, DataSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(columnRoleEClass, ColumnRole.class, "ColumnRole", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getColumnRole_Role(), ecorePackage.getEString(), "role", null, 1, 1, ColumnRole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getColumnRole_Header(), ecorePackage.getEString(), "header", null, 1, 1, ColumnRole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(rowFilterEClass, RowFilter.class, "RowFilter", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRowFilter_Header(), ecorePackage.getEString(), "header", null, 1, 1, RowFilter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRowFilter_Value(), ecorePackage.getEString(), "value", null, 1, 1, RowFilter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(settingEClass, Setting.class, "Setting", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSetting_Name(), ecorePackage.getEString(), "name", null, 1, 1, Setting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSetting_Value(), ecorePackage.getEString(), "value", null, 1, 1, Setting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(valuationSettingsEClass, ValuationSettings.class, "ValuationSettings", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getValuationSettings_Date(), this.getDate(), "date", null, 0, 1, ValuationSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValuationSettings_Grain(), this.getPeriodGrain(), "grain", "inferred", 0, 1, ValuationSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValuationSettings_Periods(), ecorePackage.getEIntegerObject(), "periods", null, 0, 1, ValuationSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValuationSettings_TailPeriods(), ecorePackage.getEInt(), "tailPeriods", null, 0, 1, ValuationSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValuationSettings_HistoryFrom(), this.getDate(), "historyFrom", null, 0, 1, ValuationSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValuationSettings_HistoryTo(), this.getDate(), "historyTo", null, 0, 1, ValuationSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValuationSettings_Basis(), this.getBasis(), "basis", "paid", 0, 1, ValuationSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValuationSettings_LargeClaimThreshold(), ecorePackage.getEDoubleObject(), "largeClaimThreshold", null, 0, 1, ValuationSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(segmentationEClass, Segmentation.class, "Segmentation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSegmentation_Mode(), this.getSegmentationMode(), "mode", "full", 0, 1, Segmentation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSegmentation_Columns(), ecorePackage.getEString(), "columns", null, 0, -1, Segmentation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(economicsEClass, Economics.class, "Economics", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEconomics_PriceLevel(), this.getPriceLevel(), "priceLevel", "valuation", 0, 1, Economics.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEconomics_FutureInflation(), ecorePackage.getEDoubleObject(), "futureInflation", null, 0, 1, Economics.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEconomics_DiscountRate(), ecorePackage.getEDoubleObject(), "discountRate", null, 0, 1, Economics.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(methodEntryEClass, MethodEntry.class, "MethodEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMethodEntry_Id(), ecorePackage.getEString(), "id", null, 1, 1, MethodEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodEntry_Version(), ecorePackage.getEString(), "version", null, 0, 1, MethodEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodEntry_Label(), ecorePackage.getEString(), "label", null, 0, 1, MethodEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodEntry_Enabled(), ecorePackage.getEBoolean(), "enabled", "true", 0, 1, MethodEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMethodEntry_Parameters(), this.getSetting(), null, "parameters", null, 0, -1, MethodEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(factorChoicesEClass, FactorChoices.class, "FactorChoices", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getFactorChoices_ExcludedRatios(), this.getExcludedRatio(), null, "excludedRatios", null, 0, -1, FactorChoices.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getFactorChoices_TypedFactors(), this.getTypedFactor(), null, "typedFactors", null, 0, -1, FactorChoices.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(excludedRatioEClass, ExcludedRatio.class, "ExcludedRatio", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getExcludedRatio_Period(), ecorePackage.getEString(), "period", null, 1, 1, ExcludedRatio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcludedRatio_Development(), ecorePackage.getEInt(), "development", null, 0, 1, ExcludedRatio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcludedRatio_Segment(), ecorePackage.getEString(), "segment", null, 0, 1, ExcludedRatio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcludedRatio_Reason(), ecorePackage.getEString(), "reason", null, 0, 1, ExcludedRatio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(typedFactorEClass, TypedFactor.class, "TypedFactor", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTypedFactor_Development(), ecorePackage.getEInt(), "development", null, 0, 1, TypedFactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTypedFactor_Factor(), ecorePackage.getEDouble(), "factor", null, 0, 1, TypedFactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTypedFactor_Segment(), ecorePackage.getEString(), "segment", null, 0, 1, TypedFactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTypedFactor_Reason(), ecorePackage.getEString(), "reason", null, 0, 1, TypedFactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(portfolioEClass, Portfolio.class, "Portfolio", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getPortfolio_Claims(), this.getClaim(), null, "claims", null, 0, -1, Portfolio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(claimEClass, Claim.class, "Claim", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getClaim_Id(), ecorePackage.getEString(), "id", null, 1, 1, Claim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getClaim_Occurred(), this.getDate(), "occurred", null, 0, 1, Claim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getClaim_Reported(), this.getDate(), "reported", null, 0, 1, Claim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getClaim_Closed(), this.getDate(), "closed", null, 0, 1, Claim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getClaim_Treatment(), this.getTreatment(), "treatment", "as-read", 0, 1, Claim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getClaim_Reason(), ecorePackage.getEString(), "reason", null, 0, 1, Claim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getClaim_Segments(), this.getSegment(), null, "segments", null, 0, -1, Claim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getClaim_Payments(), this.getPayment(), null, "payments", null, 0, -1, Claim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(paymentEClass, Payment.class, "Payment", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPayment_Date(), this.getDate(), "date", null, 1, 1, Payment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPayment_Amount(), ecorePackage.getEDouble(), "amount", null, 0, 1, Payment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPayment_CaseReserve(), ecorePackage.getEDoubleObject(), "caseReserve", null, 0, 1, Payment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(segmentEClass, Segment.class, "Segment", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSegment_Column(), ecorePackage.getEString(), "column", null, 1, 1, Segment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSegment_Value(), ecorePackage.getEString(), "value", null, 1, 1, Segment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bichOptionsEClass, BichOptions.class, "BichOptions", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBichOptions_Repetitions(), ecorePackage.getEInt(), "repetitions", "2000", 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_Seed(), ecorePackage.getELong(), "seed", "1", 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_TargetPrecision(), ecorePackage.getEDoubleObject(), "targetPrecision", null, 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_MaxRepetitions(), ecorePackage.getEInt(), "maxRepetitions", "100000", 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_FixedReportCounts(), ecorePackage.getEBoolean(), "fixedReportCounts", null, 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_LowerBound(), ecorePackage.getEDoubleObject(), "lowerBound", null, 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_UpperBound(), ecorePackage.getEDoubleObject(), "upperBound", null, 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_PriorCv(), ecorePackage.getEDouble(), "priorCv", null, 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_OneYear(), ecorePackage.getEBoolean(), "oneYear", null, 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichOptions_RunOffPeriods(), ecorePackage.getEIntegerObject(), "runOffPeriods", null, 0, 1, BichOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bootstrapOptionsEClass, BootstrapOptions.class, "BootstrapOptions", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBootstrapOptions_Repetitions(), ecorePackage.getEInt(), "repetitions", "10000", 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapOptions_Seed(), ecorePackage.getELong(), "seed", "1", 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapOptions_Scheme(), this.getSchemeChoice(), "scheme", "automatic", 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapOptions_Power(), ecorePackage.getEInt(), "power", "1", 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapOptions_Standardization(), this.getStandardizationChoice(), "standardization", "none", 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapOptions_InnerRepetitions(), ecorePackage.getEInt(), "innerRepetitions", "100", 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapOptions_Residuals(), this.getResidualChoice(), "residuals", "degrees-of-freedom", 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapOptions_ReestimateDispersion(), ecorePackage.getEBoolean(), "reestimateDispersion", null, 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapOptions_Process(), this.getProcessChoice(), "process", "gamma", 0, 1, BootstrapOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(calibrationOptionsEClass, CalibrationOptions.class, "CalibrationOptions", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCalibrationOptions_Method(), ecorePackage.getEString(), "method", null, 0, 1, CalibrationOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCalibrationOptions_Sweeps(), this.getSweep(), null, "sweeps", null, 0, -1, CalibrationOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sweepEClass, Sweep.class, "Sweep", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSweep_Parameter(), ecorePackage.getEString(), "parameter", null, 1, 1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweep_Values(), ecorePackage.getEString(), "values", null, 0, -1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(backtestOptionsEClass, BacktestOptions.class, "BacktestOptions", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBacktestOptions_Dates(), this.getDate(), "dates", null, 0, -1, BacktestOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBacktestOptions_PeriodsBack(), ecorePackage.getEIntegerObject(), "periodsBack", null, 0, -1, BacktestOptions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bookingEClass, Booking.class, "Booking", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBooking_Period(), ecorePackage.getEString(), "period", null, 0, 1, Booking.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBooking_Amount(), ecorePackage.getEDoubleObject(), "amount", null, 0, 1, Booking.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBooking_Reason(), ecorePackage.getEString(), "reason", null, 0, 1, Booking.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBooking_Weights(), this.getWeight(), null, "weights", null, 0, -1, Booking.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(weightEClass, Weight.class, "Weight", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWeight_Method(), ecorePackage.getEString(), "method", null, 1, 1, Weight.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeight_Weight(), ecorePackage.getEDouble(), "weight", "1.0", 0, 1, Weight.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(resultsEClass, Results.class, "Results", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getResults_Reserve(), this.getReserveRun(), null, "reserve", null, 0, 1, Results.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResults_Bich(), this.getBichRun(), null, "bich", null, 0, 1, Results.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResults_Bootstrap(), this.getBootstrapRun(), null, "bootstrap", null, 0, 1, Results.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResults_Calibration(), this.getCalibrationRun(), null, "calibration", null, 0, 1, Results.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResults_Backtest(), this.getBacktestRun(), null, "backtest", null, 0, 1, Results.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResults_Selection(), this.getSelectionRun(), null, "selection", null, 0, 1, Results.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(runEClass, Run.class, "Run", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRun_Fingerprint(), ecorePackage.getEString(), "fingerprint", null, 1, 1, Run.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRun_ProductVersion(), ecorePackage.getEString(), "productVersion", null, 0, 1, Run.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRun_Partial(), ecorePackage.getEBoolean(), "partial", null, 0, 1, Run.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRun_Data(), this.getDataSummary(), null, "data", null, 1, 1, Run.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRun_Notes(), this.getNote(), null, "notes", null, 0, -1, Run.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRun_Exhibits(), this.getResultTable(), null, "exhibits", null, 0, -1, Run.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(noteEClass, Note.class, "Note", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNote_Kind(), this.getNoteKind(), "kind", "warning", 0, 1, Note.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNote_Text(), ecorePackage.getEString(), "text", null, 1, 1, Note.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dataSummaryEClass, DataSummary.class, "DataSummary", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDataSummary_ValuationDate(), this.getDate(), "valuationDate", null, 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_Grain(), this.getPeriodGrain(), "grain", "inferred", 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_Periods(), ecorePackage.getEInt(), "periods", null, 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_TailPeriods(), ecorePackage.getEInt(), "tailPeriods", null, 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_Basis(), this.getBasis(), "basis", "paid", 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_HistoryFrom(), this.getDate(), "historyFrom", null, 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_HistoryTo(), this.getDate(), "historyTo", null, 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_ReportedClaims(), ecorePackage.getEIntegerObject(), "reportedClaims", null, 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_OpenClaims(), ecorePackage.getEIntegerObject(), "openClaims", null, 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_HistoricClaims(), ecorePackage.getEIntegerObject(), "historicClaims", null, 0, 1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataSummary_Segments(), ecorePackage.getEString(), "segments", null, 0, -1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataSummary_Files(), this.getFileSummary(), null, "files", null, 0, -1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataSummary_ClaimCounts(), this.getTally(), null, "claimCounts", null, 0, -1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDataSummary_LargeClaims(), this.getListedClaim(), null, "largeClaims", null, 0, -1, DataSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(fileSummaryEClass, FileSummary.class, "FileSummary", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFileSummary_Kind(), this.getSourceKind(), "kind", "claims", 0, 1, FileSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFileSummary_Path(), ecorePackage.getEString(), "path", null, 1, 1, FileSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFileSummary_Checksum(), ecorePackage.getEString(), "checksum", null, 0, 1, FileSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFileSummary_LinesRead(), ecorePackage.getELong(), "linesRead", null, 0, 1, FileSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFileSummary_AmountRead(), ecorePackage.getEDouble(), "amountRead", null, 0, 1, FileSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFileSummary_LinesUsed(), ecorePackage.getELong(), "linesUsed", null, 0, 1, FileSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFileSummary_AmountUsed(), ecorePackage.getEDouble(), "amountUsed", null, 0, 1, FileSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getFileSummary_LeftOut(), this.getTally(), null, "leftOut", null, 0, -1, FileSummary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(tallyEClass, Tally.class, "Tally", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTally_Reason(), ecorePackage.getEString(), "reason", null, 1, 1, Tally.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTally_Count(), ecorePackage.getELong(), "count", null, 0, 1, Tally.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTally_Amount(), ecorePackage.getEDouble(), "amount", null, 0, 1, Tally.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(listedClaimEClass, ListedClaim.class, "ListedClaim", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getListedClaim_Id(), ecorePackage.getEString(), "id", null, 1, 1, ListedClaim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getListedClaim_Occurred(), this.getDate(), "occurred", null, 1, 1, ListedClaim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getListedClaim_AmountAtReport(), ecorePackage.getEDouble(), "amountAtReport", null, 0, 1, ListedClaim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getListedClaim_Paid(), ecorePackage.getEDouble(), "paid", null, 0, 1, ListedClaim.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(resultTableEClass, ResultTable.class, "ResultTable", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getResultTable_Title(), ecorePackage.getEString(), "title", null, 1, 1, ResultTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResultTable_Segment(), ecorePackage.getEString(), "segment", null, 0, 1, ResultTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResultTable_Chart(), this.getChartHint(), "chart", "table", 0, 1, ResultTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResultTable_RowHeader(), ecorePackage.getEString(), "rowHeader", null, 0, 1, ResultTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResultTable_Description(), ecorePackage.getEString(), "description", null, 0, 1, ResultTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResultTable_Positions(), this.getNumbers(), "positions", null, 0, 1, ResultTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResultTable_RowLabels(), ecorePackage.getEString(), "rowLabels", null, 0, -1, ResultTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getResultTable_Columns(), this.getResultColumn(), null, "columns", null, 0, -1, ResultTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(resultColumnEClass, ResultColumn.class, "ResultColumn", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getResultColumn_Name(), ecorePackage.getEString(), "name", null, 1, 1, ResultColumn.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResultColumn_Values(), this.getNumbers(), "values", null, 1, 1, ResultColumn.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(distributionEClass, Distribution.class, "Distribution", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDistribution_From(), ecorePackage.getEDouble(), "from", null, 0, 1, Distribution.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDistribution_Width(), ecorePackage.getEDouble(), "width", null, 0, 1, Distribution.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDistribution_Counts(), this.getNumbers(), "counts", null, 1, 1, Distribution.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(methodResultEClass, MethodResult.class, "MethodResult", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMethodResult_Label(), ecorePackage.getEString(), "label", null, 1, 1, MethodResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodResult_Id(), ecorePackage.getEString(), "id", null, 0, 1, MethodResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodResult_Version(), ecorePackage.getEString(), "version", null, 0, 1, MethodResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodResult_Name(), ecorePackage.getEString(), "name", null, 0, 1, MethodResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodResult_Failure(), ecorePackage.getEString(), "failure", null, 0, 1, MethodResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodResult_Warnings(), ecorePackage.getEString(), "warnings", null, 0, -1, MethodResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMethodResult_CashFlows(), this.getCashFlow(), null, "cashFlows", null, 0, -1, MethodResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMethodResult_Exhibits(), this.getResultTable(), null, "exhibits", null, 0, -1, MethodResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(cashFlowEClass, CashFlow.class, "CashFlow", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCashFlow_Segment(), ecorePackage.getEString(), "segment", null, 0, 1, CashFlow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCashFlow_Period(), ecorePackage.getEString(), "period", null, 1, 1, CashFlow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCashFlow_Amount(), ecorePackage.getEDouble(), "amount", null, 0, 1, CashFlow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCashFlow_Discounted(), ecorePackage.getEDoubleObject(), "discounted", null, 0, 1, CashFlow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(rowEClass, Row.class, "Row", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRow_Segment(), ecorePackage.getEString(), "segment", null, 0, 1, Row.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRow_Period(), ecorePackage.getEString(), "period", null, 1, 1, Row.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(estimateRowEClass, EstimateRow.class, "EstimateRow", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEstimateRow_Reported(), ecorePackage.getELongObject(), "reported", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_Paid(), ecorePackage.getEDouble(), "paid", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_Reserve(), ecorePackage.getEDouble(), "reserve", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_Ibnr(), ecorePackage.getEDoubleObject(), "ibnr", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_Rbns(), ecorePackage.getEDoubleObject(), "rbns", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_CaseReserves(), ecorePackage.getEDoubleObject(), "caseReserves", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_DiscountedReserve(), ecorePackage.getEDoubleObject(), "discountedReserve", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_Rmsep(), ecorePackage.getEDoubleObject(), "rmsep", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_ProcessError(), ecorePackage.getEDoubleObject(), "processError", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_EstimationError(), ecorePackage.getEDoubleObject(), "estimationError", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEstimateRow_OneYearRmsep(), ecorePackage.getEDoubleObject(), "oneYearRmsep", null, 0, 1, EstimateRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(predictiveRowEClass, PredictiveRow.class, "PredictiveRow", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPredictiveRow_Percentiles(), this.getNumbers(), "percentiles", null, 0, 1, PredictiveRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPredictiveRow_Distribution(), this.getDistribution(), null, "distribution", null, 0, 1, PredictiveRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reserveRunEClass, ReserveRun.class, "ReserveRun", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getReserveRun_Methods(), this.getMethodReserve(), null, "methods", null, 0, -1, ReserveRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(methodReserveEClass, MethodReserve.class, "MethodReserve", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getMethodReserve_Rows(), this.getReserveRow(), null, "rows", null, 0, -1, MethodReserve.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reserveRowEClass, ReserveRow.class, "ReserveRow", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(bichRunEClass, BichRun.class, "BichRun", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBichRun_Seed(), ecorePackage.getELong(), "seed", null, 0, 1, BichRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRun_Repetitions(), ecorePackage.getEInt(), "repetitions", null, 0, 1, BichRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRun_Attempts(), ecorePackage.getELong(), "attempts", null, 0, 1, BichRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRun_RunOffPeriods(), ecorePackage.getEIntegerObject(), "runOffPeriods", null, 0, 1, BichRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRun_Ranking(), ecorePackage.getEString(), "ranking", null, 0, 1, BichRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBichRun_Similarity(), this.getSimilarity(), null, "similarity", null, 0, 1, BichRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBichRun_Methods(), this.getMethodBich(), null, "methods", null, 0, -1, BichRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBichRun_Comparisons(), this.getComparison(), null, "comparisons", null, 0, -1, BichRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(methodBichEClass, MethodBich.class, "MethodBich", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMethodBich_BiasVerdict(), ecorePackage.getEString(), "biasVerdict", null, 0, 1, MethodBich.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMethodBich_Rows(), this.getBichRow(), null, "rows", null, 0, -1, MethodBich.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bichRowEClass, BichRow.class, "BichRow", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBichRow_RmsepLow(), ecorePackage.getEDoubleObject(), "rmsepLow", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_RmsepHigh(), ecorePackage.getEDoubleObject(), "rmsepHigh", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_AnalyticRmsep(), ecorePackage.getEDoubleObject(), "analyticRmsep", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_MeanRatio(), ecorePackage.getEDoubleObject(), "meanRatio", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_MeanRatioError(), ecorePackage.getEDoubleObject(), "meanRatioError", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_Bias(), ecorePackage.getEDoubleObject(), "bias", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_BiasError(), ecorePackage.getEDoubleObject(), "biasError", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_Unbiased(), ecorePackage.getEBooleanObject(), "unbiased", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_ExpectedOutcome(), ecorePackage.getEDoubleObject(), "expectedOutcome", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_MeanOutcome(), ecorePackage.getEDoubleObject(), "meanOutcome", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_MeanReserve(), ecorePackage.getEDoubleObject(), "meanReserve", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_MeanPaid(), ecorePackage.getEDoubleObject(), "meanPaid", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_MeanReserveCv(), ecorePackage.getEDoubleObject(), "meanReserveCv", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_MeanOutcomeCv(), ecorePackage.getEDoubleObject(), "meanOutcomeCv", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_ReserveDeviation(), ecorePackage.getEDoubleObject(), "reserveDeviation", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_OutcomeDeviation(), ecorePackage.getEDoubleObject(), "outcomeDeviation", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_ImprovedDeviation(), ecorePackage.getEDoubleObject(), "improvedDeviation", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_Scale(), ecorePackage.getEDoubleObject(), "scale", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_ExpectedClaims(), ecorePackage.getEDoubleObject(), "expectedClaims", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_RatioPercentiles(), this.getNumbers(), "ratioPercentiles", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_PercentileBounds(), this.getNumbers(), "percentileBounds", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_RunOffMean(), ecorePackage.getEDoubleObject(), "runOffMean", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBichRow_RunOffPercentiles(), this.getNumbers(), "runOffPercentiles", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBichRow_RunOffDistribution(), this.getDistribution(), null, "runOffDistribution", null, 0, 1, BichRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(similarityEClass, Similarity.class, "Similarity", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSimilarity_Rho(), ecorePackage.getEDouble(), "rho", null, 0, 1, Similarity.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSimilarity_CriticalValue(), ecorePackage.getEDouble(), "criticalValue", null, 0, 1, Similarity.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSimilarity_Percentile(), ecorePackage.getEDouble(), "percentile", null, 0, 1, Similarity.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSimilarity_Similar(), ecorePackage.getEBoolean(), "similar", null, 0, 1, Similarity.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSimilarity_Verdict(), ecorePackage.getEString(), "verdict", null, 0, 1, Similarity.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSimilarity_Distribution(), this.getDistribution(), null, "distribution", null, 0, 1, Similarity.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(comparisonEClass, Comparison.class, "Comparison", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getComparison_First(), ecorePackage.getEString(), "first", null, 1, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_Second(), ecorePackage.getEString(), "second", null, 1, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_Difference(), ecorePackage.getEDouble(), "difference", null, 0, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_Low(), ecorePackage.getEDouble(), "low", null, 0, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_High(), ecorePackage.getEDouble(), "high", null, 0, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_Standing(), this.getStanding(), "standing", "not-distinguishable", 0, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bootstrapRunEClass, BootstrapRun.class, "BootstrapRun", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBootstrapRun_Seed(), ecorePackage.getELong(), "seed", null, 0, 1, BootstrapRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBootstrapRun_Methods(), this.getMethodBootstrap(), null, "methods", null, 0, -1, BootstrapRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(methodBootstrapEClass, MethodBootstrap.class, "MethodBootstrap", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMethodBootstrap_Scheme(), this.getSchemeChoice(), "scheme", "automatic", 0, 1, MethodBootstrap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodBootstrap_Repetitions(), ecorePackage.getEInt(), "repetitions", null, 0, 1, MethodBootstrap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodBootstrap_Dispersion(), ecorePackage.getEDoubleObject(), "dispersion", null, 0, 1, MethodBootstrap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodBootstrap_EstimatedPower(), ecorePackage.getEDoubleObject(), "estimatedPower", null, 0, 1, MethodBootstrap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMethodBootstrap_Rows(), this.getBootstrapRow(), null, "rows", null, 0, -1, MethodBootstrap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMethodBootstrap_Parts(), this.getBootstrapRow(), null, "parts", null, 0, -1, MethodBootstrap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bootstrapRowEClass, BootstrapRow.class, "BootstrapRow", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBootstrapRow_Mean(), ecorePackage.getEDouble(), "mean", null, 0, 1, BootstrapRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBootstrapRow_Undefined(), ecorePackage.getEInt(), "undefined", null, 0, 1, BootstrapRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(calibrationRunEClass, CalibrationRun.class, "CalibrationRun", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCalibrationRun_Method(), ecorePackage.getEString(), "method", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCalibrationRun_Seed(), ecorePackage.getELong(), "seed", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCalibrationRun_Repetitions(), ecorePackage.getEInt(), "repetitions", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCalibrationRun_Best(), ecorePackage.getEString(), "best", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCalibrationRun_Proposed(), ecorePackage.getEString(), "proposed", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCalibrationRun_FreshRmsep(), ecorePackage.getEDoubleObject(), "freshRmsep", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCalibrationRun_FreshRmsepLow(), ecorePackage.getEDoubleObject(), "freshRmsepLow", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCalibrationRun_FreshRmsepHigh(), ecorePackage.getEDoubleObject(), "freshRmsepHigh", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCalibrationRun_Verdict(), ecorePackage.getEString(), "verdict", null, 0, 1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCalibrationRun_Trials(), this.getTrial(), null, "trials", null, 0, -1, CalibrationRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(trialEClass, Trial.class, "Trial", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTrial_Label(), ecorePackage.getEString(), "label", null, 1, 1, Trial.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrial_Failure(), ecorePackage.getEString(), "failure", null, 0, 1, Trial.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrial_Reserve(), ecorePackage.getEDoubleObject(), "reserve", null, 0, 1, Trial.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrial_Rmsep(), ecorePackage.getEDoubleObject(), "rmsep", null, 0, 1, Trial.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrial_RmsepLow(), ecorePackage.getEDoubleObject(), "rmsepLow", null, 0, 1, Trial.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrial_RmsepHigh(), ecorePackage.getEDoubleObject(), "rmsepHigh", null, 0, 1, Trial.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrial_Standing(), this.getStanding(), "standing", "not-distinguishable", 0, 1, Trial.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTrial_Parameters(), this.getSetting(), null, "parameters", null, 0, -1, Trial.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(backtestRunEClass, BacktestRun.class, "BacktestRun", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getBacktestRun_Methods(), this.getMethodBacktest(), null, "methods", null, 0, -1, BacktestRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(methodBacktestEClass, MethodBacktest.class, "MethodBacktest", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMethodBacktest_Valuation(), ecorePackage.getEString(), "valuation", null, 0, 1, MethodBacktest.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMethodBacktest_Rows(), this.getBacktestRow(), null, "rows", null, 0, -1, MethodBacktest.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(backtestRowEClass, BacktestRow.class, "BacktestRow", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBacktestRow_Predicted(), ecorePackage.getEDouble(), "predicted", null, 0, 1, BacktestRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBacktestRow_Actual(), ecorePackage.getEDouble(), "actual", null, 0, 1, BacktestRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBacktestRow_Reserve(), ecorePackage.getEDouble(), "reserve", null, 0, 1, BacktestRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBacktestRow_PaidBeyond(), ecorePackage.getEDoubleObject(), "paidBeyond", null, 0, 1, BacktestRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBacktestRow_Percentile(), ecorePackage.getEDoubleObject(), "percentile", null, 0, 1, BacktestRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(selectionRunEClass, SelectionRun.class, "SelectionRun", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getSelectionRun_Rows(), this.getSelectionRow(), null, "rows", null, 0, -1, SelectionRun.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(selectionRowEClass, SelectionRow.class, "SelectionRow", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSelectionRow_Booking(), ecorePackage.getEString(), "booking", null, 0, 1, SelectionRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSelectionRow_Reason(), ecorePackage.getEString(), "reason", null, 0, 1, SelectionRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSelectionRow_RmsepLow(), ecorePackage.getEDoubleObject(), "rmsepLow", null, 0, 1, SelectionRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSelectionRow_RmsepHigh(), ecorePackage.getEDoubleObject(), "rmsepHigh", null, 0, 1, SelectionRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(sourceKindEEnum, SourceKind.class, "SourceKind");
		addEEnumLiteral(sourceKindEEnum, SourceKind.CLAIMS);
		addEEnumLiteral(sourceKindEEnum, SourceKind.PAYMENTS);
		addEEnumLiteral(sourceKindEEnum, SourceKind.TRIANGLE);
		addEEnumLiteral(sourceKindEEnum, SourceKind.PREMIUMS);
		addEEnumLiteral(sourceKindEEnum, SourceKind.PRIORS);
		addEEnumLiteral(sourceKindEEnum, SourceKind.EXPOSURES);
		addEEnumLiteral(sourceKindEEnum, SourceKind.PRICE_INDEX);
		addEEnumLiteral(sourceKindEEnum, SourceKind.DISCOUNT_CURVE);

		initEEnum(triangleMeasureEEnum, TriangleMeasure.class, "TriangleMeasure");
		addEEnumLiteral(triangleMeasureEEnum, TriangleMeasure.PAID);
		addEEnumLiteral(triangleMeasureEEnum, TriangleMeasure.INCURRED);
		addEEnumLiteral(triangleMeasureEEnum, TriangleMeasure.REPORTED_COUNTS);
		addEEnumLiteral(triangleMeasureEEnum, TriangleMeasure.PAYMENT_COUNTS);
		addEEnumLiteral(triangleMeasureEEnum, TriangleMeasure.NEW_CLAIMS);
		addEEnumLiteral(triangleMeasureEEnum, TriangleMeasure.OLD_CLAIMS);

		initEEnum(periodGrainEEnum, PeriodGrain.class, "PeriodGrain");
		addEEnumLiteral(periodGrainEEnum, PeriodGrain.INFERRED);
		addEEnumLiteral(periodGrainEEnum, PeriodGrain.MONTH);
		addEEnumLiteral(periodGrainEEnum, PeriodGrain.QUARTER);
		addEEnumLiteral(periodGrainEEnum, PeriodGrain.FOUR_MONTHS);
		addEEnumLiteral(periodGrainEEnum, PeriodGrain.HALF_YEAR);
		addEEnumLiteral(periodGrainEEnum, PeriodGrain.YEAR);

		initEEnum(basisEEnum, Basis.class, "Basis");
		addEEnumLiteral(basisEEnum, Basis.PAID);
		addEEnumLiteral(basisEEnum, Basis.INCURRED);

		initEEnum(segmentationModeEEnum, SegmentationMode.class, "SegmentationMode");
		addEEnumLiteral(segmentationModeEEnum, SegmentationMode.FULL);
		addEEnumLiteral(segmentationModeEEnum, SegmentationMode.PARTIAL);

		initEEnum(priceLevelEEnum, PriceLevel.class, "PriceLevel");
		addEEnumLiteral(priceLevelEEnum, PriceLevel.VALUATION);
		addEEnumLiteral(priceLevelEEnum, PriceLevel.CLAIM_PERIOD);

		initEEnum(treatmentEEnum, Treatment.class, "Treatment");
		addEEnumLiteral(treatmentEEnum, Treatment.AS_READ);
		addEEnumLiteral(treatmentEEnum, Treatment.EXCLUDED);
		addEEnumLiteral(treatmentEEnum, Treatment.CORRECTED);

		initEEnum(schemeChoiceEEnum, SchemeChoice.class, "SchemeChoice");
		addEEnumLiteral(schemeChoiceEEnum, SchemeChoice.AUTOMATIC);
		addEEnumLiteral(schemeChoiceEEnum, SchemeChoice.RESIDUAL);
		addEEnumLiteral(schemeChoiceEEnum, SchemeChoice.PARAMETRIC);
		addEEnumLiteral(schemeChoiceEEnum, SchemeChoice.ENGLAND);
		addEEnumLiteral(schemeChoiceEEnum, SchemeChoice.MODEL);

		initEEnum(standardizationChoiceEEnum, StandardizationChoice.class, "StandardizationChoice");
		addEEnumLiteral(standardizationChoiceEEnum, StandardizationChoice.NONE);
		addEEnumLiteral(standardizationChoiceEEnum, StandardizationChoice.PROCESS);
		addEEnumLiteral(standardizationChoiceEEnum, StandardizationChoice.DOUBLE);
		addEEnumLiteral(standardizationChoiceEEnum, StandardizationChoice.DOUBLE_SPLIT);

		initEEnum(residualChoiceEEnum, ResidualChoice.class, "ResidualChoice");
		addEEnumLiteral(residualChoiceEEnum, ResidualChoice.DEGREES_OF_FREEDOM);
		addEEnumLiteral(residualChoiceEEnum, ResidualChoice.HAT_MATRIX);

		initEEnum(processChoiceEEnum, ProcessChoice.class, "ProcessChoice");
		addEEnumLiteral(processChoiceEEnum, ProcessChoice.GAMMA);
		addEEnumLiteral(processChoiceEEnum, ProcessChoice.POISSON);

		initEEnum(noteKindEEnum, NoteKind.class, "NoteKind");
		addEEnumLiteral(noteKindEEnum, NoteKind.WARNING);
		addEEnumLiteral(noteKindEEnum, NoteKind.INFERENCE);
		addEEnumLiteral(noteKindEEnum, NoteKind.ADJUSTMENT);
		addEEnumLiteral(noteKindEEnum, NoteKind.REMARK);

		initEEnum(chartHintEEnum, ChartHint.class, "ChartHint");
		addEEnumLiteral(chartHintEEnum, ChartHint.TABLE);
		addEEnumLiteral(chartHintEEnum, ChartHint.LINES);
		addEEnumLiteral(chartHintEEnum, ChartHint.POINTS);
		addEEnumLiteral(chartHintEEnum, ChartHint.BARS);

		initEEnum(standingEEnum, Standing.class, "Standing");
		addEEnumLiteral(standingEEnum, Standing.NOT_DISTINGUISHABLE);
		addEEnumLiteral(standingEEnum, Standing.BETTER);
		addEEnumLiteral(standingEEnum, Standing.WORSE);

		// Initialize data types
		initEDataType(dateEDataType, LocalDate.class, "Date", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(numbersEDataType, Numbers.class, "Numbers", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http:///org/eclipse/emf/ecore/util/ExtendedMetaData
		createExtendedMetaDataAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http:///org/eclipse/emf/ecore/util/ExtendedMetaData</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createExtendedMetaDataAnnotations()
	{
		String source = "http:///org/eclipse/emf/ecore/util/ExtendedMetaData";
		addAnnotation
		  (getStudy_Sources(),
		   source,
		   new String[]
		   {
			   "name", "source",
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Valuation(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Segmentation(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Economics(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Methods(),
		   source,
		   new String[]
		   {
			   "name", "method",
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Factors(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Amendments(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Bich(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Bootstrap(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Calibration(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Backtest(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Bookings(),
		   source,
		   new String[]
		   {
			   "name", "booking",
			   "kind", "element"
		   });
		addAnnotation
		  (getStudy_Results(),
		   source,
		   new String[]
		   {
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSource_Columns(),
		   source,
		   new String[]
		   {
			   "name", "column",
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSource_Filters(),
		   source,
		   new String[]
		   {
			   "name", "filter",
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSource_Options(),
		   source,
		   new String[]
		   {
			   "name", "option",
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSource_BackgroundColumns(),
		   source,
		   new String[]
		   {
			   "name", "backgroundColumn",
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSource_Lines(),
		   source,
		   new String[]
		   {
			   "name", "line",
			   "kind", "element"
		   });
		addAnnotation
		  (getSegmentation_Columns(),
		   source,
		   new String[]
		   {
			   "name", "column",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodEntry_Parameters(),
		   source,
		   new String[]
		   {
			   "name", "parameter",
			   "kind", "element"
		   });
		addAnnotation
		  (getFactorChoices_ExcludedRatios(),
		   source,
		   new String[]
		   {
			   "name", "excludedRatio",
			   "kind", "element"
		   });
		addAnnotation
		  (getFactorChoices_TypedFactors(),
		   source,
		   new String[]
		   {
			   "name", "typedFactor",
			   "kind", "element"
		   });
		addAnnotation
		  (getPortfolio_Claims(),
		   source,
		   new String[]
		   {
			   "name", "claim",
			   "kind", "element"
		   });
		addAnnotation
		  (getClaim_Segments(),
		   source,
		   new String[]
		   {
			   "name", "segment",
			   "kind", "element"
		   });
		addAnnotation
		  (getClaim_Payments(),
		   source,
		   new String[]
		   {
			   "name", "payment",
			   "kind", "element"
		   });
		addAnnotation
		  (getCalibrationOptions_Sweeps(),
		   source,
		   new String[]
		   {
			   "name", "sweep",
			   "kind", "element"
		   });
		addAnnotation
		  (getSweep_Values(),
		   source,
		   new String[]
		   {
			   "name", "value",
			   "kind", "element"
		   });
		addAnnotation
		  (getBacktestOptions_Dates(),
		   source,
		   new String[]
		   {
			   "name", "date",
			   "kind", "element"
		   });
		addAnnotation
		  (getBacktestOptions_PeriodsBack(),
		   source,
		   new String[]
		   {
			   "name", "periodsBack",
			   "kind", "element"
		   });
		addAnnotation
		  (getBooking_Weights(),
		   source,
		   new String[]
		   {
			   "name", "weight",
			   "kind", "element"
		   });
		addAnnotation
		  (getRun_Notes(),
		   source,
		   new String[]
		   {
			   "name", "note",
			   "kind", "element"
		   });
		addAnnotation
		  (getRun_Exhibits(),
		   source,
		   new String[]
		   {
			   "name", "exhibit",
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSummary_Segments(),
		   source,
		   new String[]
		   {
			   "name", "segment",
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSummary_Files(),
		   source,
		   new String[]
		   {
			   "name", "file",
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSummary_ClaimCounts(),
		   source,
		   new String[]
		   {
			   "name", "claimCount",
			   "kind", "element"
		   });
		addAnnotation
		  (getDataSummary_LargeClaims(),
		   source,
		   new String[]
		   {
			   "name", "largeClaim",
			   "kind", "element"
		   });
		addAnnotation
		  (getFileSummary_LeftOut(),
		   source,
		   new String[]
		   {
			   "name", "leftOut",
			   "kind", "element"
		   });
		addAnnotation
		  (getResultTable_RowLabels(),
		   source,
		   new String[]
		   {
			   "name", "rowLabel",
			   "kind", "element"
		   });
		addAnnotation
		  (getResultTable_Columns(),
		   source,
		   new String[]
		   {
			   "name", "column",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodResult_Warnings(),
		   source,
		   new String[]
		   {
			   "name", "warning",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodResult_CashFlows(),
		   source,
		   new String[]
		   {
			   "name", "cashFlow",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodResult_Exhibits(),
		   source,
		   new String[]
		   {
			   "name", "exhibit",
			   "kind", "element"
		   });
		addAnnotation
		  (getReserveRun_Methods(),
		   source,
		   new String[]
		   {
			   "name", "method",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodReserve_Rows(),
		   source,
		   new String[]
		   {
			   "name", "row",
			   "kind", "element"
		   });
		addAnnotation
		  (getBichRun_Methods(),
		   source,
		   new String[]
		   {
			   "name", "method",
			   "kind", "element"
		   });
		addAnnotation
		  (getBichRun_Comparisons(),
		   source,
		   new String[]
		   {
			   "name", "comparison",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodBich_Rows(),
		   source,
		   new String[]
		   {
			   "name", "row",
			   "kind", "element"
		   });
		addAnnotation
		  (getBootstrapRun_Methods(),
		   source,
		   new String[]
		   {
			   "name", "method",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodBootstrap_Rows(),
		   source,
		   new String[]
		   {
			   "name", "row",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodBootstrap_Parts(),
		   source,
		   new String[]
		   {
			   "name", "part",
			   "kind", "element"
		   });
		addAnnotation
		  (getCalibrationRun_Trials(),
		   source,
		   new String[]
		   {
			   "name", "trial",
			   "kind", "element"
		   });
		addAnnotation
		  (getTrial_Parameters(),
		   source,
		   new String[]
		   {
			   "name", "parameter",
			   "kind", "element"
		   });
		addAnnotation
		  (getBacktestRun_Methods(),
		   source,
		   new String[]
		   {
			   "name", "method",
			   "kind", "element"
		   });
		addAnnotation
		  (getMethodBacktest_Rows(),
		   source,
		   new String[]
		   {
			   "name", "row",
			   "kind", "element"
		   });
		addAnnotation
		  (getSelectionRun_Rows(),
		   source,
		   new String[]
		   {
			   "name", "row",
			   "kind", "element"
		   });
	}

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public interface Literals
	{
		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Study <em>Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Study
		 * @see org.runoff.model.internal.study.StudyPackage#getStudy()
		 * @generated
		 */
		public static final EClass STUDY = eINSTANCE.getStudy();

		/**
		 * The meta object literal for the '<em><b>Format Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY__FORMAT_VERSION = eINSTANCE.getStudy_FormatVersion();

		/**
		 * The meta object literal for the '<em><b>Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY__TITLE = eINSTANCE.getStudy_Title();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY__DESCRIPTION = eINSTANCE.getStudy_Description();

		/**
		 * The meta object literal for the '<em><b>Sources</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__SOURCES = eINSTANCE.getStudy_Sources();

		/**
		 * The meta object literal for the '<em><b>Valuation</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__VALUATION = eINSTANCE.getStudy_Valuation();

		/**
		 * The meta object literal for the '<em><b>Segmentation</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__SEGMENTATION = eINSTANCE.getStudy_Segmentation();

		/**
		 * The meta object literal for the '<em><b>Economics</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__ECONOMICS = eINSTANCE.getStudy_Economics();

		/**
		 * The meta object literal for the '<em><b>Methods</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__METHODS = eINSTANCE.getStudy_Methods();

		/**
		 * The meta object literal for the '<em><b>Factors</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__FACTORS = eINSTANCE.getStudy_Factors();

		/**
		 * The meta object literal for the '<em><b>Amendments</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__AMENDMENTS = eINSTANCE.getStudy_Amendments();

		/**
		 * The meta object literal for the '<em><b>Bich</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__BICH = eINSTANCE.getStudy_Bich();

		/**
		 * The meta object literal for the '<em><b>Bootstrap</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__BOOTSTRAP = eINSTANCE.getStudy_Bootstrap();

		/**
		 * The meta object literal for the '<em><b>Calibration</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__CALIBRATION = eINSTANCE.getStudy_Calibration();

		/**
		 * The meta object literal for the '<em><b>Backtest</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__BACKTEST = eINSTANCE.getStudy_Backtest();

		/**
		 * The meta object literal for the '<em><b>Bookings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__BOOKINGS = eINSTANCE.getStudy_Bookings();

		/**
		 * The meta object literal for the '<em><b>Results</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY__RESULTS = eINSTANCE.getStudy_Results();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.DataSource <em>Data Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.DataSource
		 * @see org.runoff.model.internal.study.StudyPackage#getDataSource()
		 * @generated
		 */
		public static final EClass DATA_SOURCE = eINSTANCE.getDataSource();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SOURCE__KIND = eINSTANCE.getDataSource_Kind();

		/**
		 * The meta object literal for the '<em><b>Measure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SOURCE__MEASURE = eINSTANCE.getDataSource_Measure();

		/**
		 * The meta object literal for the '<em><b>Path</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SOURCE__PATH = eINSTANCE.getDataSource_Path();

		/**
		 * The meta object literal for the '<em><b>Checksum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SOURCE__CHECKSUM = eINSTANCE.getDataSource_Checksum();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_SOURCE__COLUMNS = eINSTANCE.getDataSource_Columns();

		/**
		 * The meta object literal for the '<em><b>Filters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_SOURCE__FILTERS = eINSTANCE.getDataSource_Filters();

		/**
		 * The meta object literal for the '<em><b>Options</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_SOURCE__OPTIONS = eINSTANCE.getDataSource_Options();

		/**
		 * The meta object literal for the '<em><b>Background Columns</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SOURCE__BACKGROUND_COLUMNS = eINSTANCE.getDataSource_BackgroundColumns();

		/**
		 * The meta object literal for the '<em><b>Lines</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SOURCE__LINES = eINSTANCE.getDataSource_Lines();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ColumnRole <em>Column Role</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ColumnRole
		 * @see org.runoff.model.internal.study.StudyPackage#getColumnRole()
		 * @generated
		 */
		public static final EClass COLUMN_ROLE = eINSTANCE.getColumnRole();

		/**
		 * The meta object literal for the '<em><b>Role</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COLUMN_ROLE__ROLE = eINSTANCE.getColumnRole_Role();

		/**
		 * The meta object literal for the '<em><b>Header</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COLUMN_ROLE__HEADER = eINSTANCE.getColumnRole_Header();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.RowFilter <em>Row Filter</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.RowFilter
		 * @see org.runoff.model.internal.study.StudyPackage#getRowFilter()
		 * @generated
		 */
		public static final EClass ROW_FILTER = eINSTANCE.getRowFilter();

		/**
		 * The meta object literal for the '<em><b>Header</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ROW_FILTER__HEADER = eINSTANCE.getRowFilter_Header();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ROW_FILTER__VALUE = eINSTANCE.getRowFilter_Value();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Setting <em>Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Setting
		 * @see org.runoff.model.internal.study.StudyPackage#getSetting()
		 * @generated
		 */
		public static final EClass SETTING = eINSTANCE.getSetting();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SETTING__NAME = eINSTANCE.getSetting_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SETTING__VALUE = eINSTANCE.getSetting_Value();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ValuationSettings <em>Valuation Settings</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ValuationSettings
		 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings()
		 * @generated
		 */
		public static final EClass VALUATION_SETTINGS = eINSTANCE.getValuationSettings();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUATION_SETTINGS__DATE = eINSTANCE.getValuationSettings_Date();

		/**
		 * The meta object literal for the '<em><b>Grain</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUATION_SETTINGS__GRAIN = eINSTANCE.getValuationSettings_Grain();

		/**
		 * The meta object literal for the '<em><b>Periods</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUATION_SETTINGS__PERIODS = eINSTANCE.getValuationSettings_Periods();

		/**
		 * The meta object literal for the '<em><b>Tail Periods</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUATION_SETTINGS__TAIL_PERIODS = eINSTANCE.getValuationSettings_TailPeriods();

		/**
		 * The meta object literal for the '<em><b>History From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUATION_SETTINGS__HISTORY_FROM = eINSTANCE.getValuationSettings_HistoryFrom();

		/**
		 * The meta object literal for the '<em><b>History To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUATION_SETTINGS__HISTORY_TO = eINSTANCE.getValuationSettings_HistoryTo();

		/**
		 * The meta object literal for the '<em><b>Basis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUATION_SETTINGS__BASIS = eINSTANCE.getValuationSettings_Basis();

		/**
		 * The meta object literal for the '<em><b>Large Claim Threshold</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUATION_SETTINGS__LARGE_CLAIM_THRESHOLD = eINSTANCE.getValuationSettings_LargeClaimThreshold();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Segmentation <em>Segmentation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Segmentation
		 * @see org.runoff.model.internal.study.StudyPackage#getSegmentation()
		 * @generated
		 */
		public static final EClass SEGMENTATION = eINSTANCE.getSegmentation();

		/**
		 * The meta object literal for the '<em><b>Mode</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SEGMENTATION__MODE = eINSTANCE.getSegmentation_Mode();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SEGMENTATION__COLUMNS = eINSTANCE.getSegmentation_Columns();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Economics <em>Economics</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Economics
		 * @see org.runoff.model.internal.study.StudyPackage#getEconomics()
		 * @generated
		 */
		public static final EClass ECONOMICS = eINSTANCE.getEconomics();

		/**
		 * The meta object literal for the '<em><b>Price Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ECONOMICS__PRICE_LEVEL = eINSTANCE.getEconomics_PriceLevel();

		/**
		 * The meta object literal for the '<em><b>Future Inflation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ECONOMICS__FUTURE_INFLATION = eINSTANCE.getEconomics_FutureInflation();

		/**
		 * The meta object literal for the '<em><b>Discount Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ECONOMICS__DISCOUNT_RATE = eINSTANCE.getEconomics_DiscountRate();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.MethodEntry <em>Method Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.MethodEntry
		 * @see org.runoff.model.internal.study.StudyPackage#getMethodEntry()
		 * @generated
		 */
		public static final EClass METHOD_ENTRY = eINSTANCE.getMethodEntry();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_ENTRY__ID = eINSTANCE.getMethodEntry_Id();

		/**
		 * The meta object literal for the '<em><b>Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_ENTRY__VERSION = eINSTANCE.getMethodEntry_Version();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_ENTRY__LABEL = eINSTANCE.getMethodEntry_Label();

		/**
		 * The meta object literal for the '<em><b>Enabled</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_ENTRY__ENABLED = eINSTANCE.getMethodEntry_Enabled();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference METHOD_ENTRY__PARAMETERS = eINSTANCE.getMethodEntry_Parameters();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.FactorChoices <em>Factor Choices</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.FactorChoices
		 * @see org.runoff.model.internal.study.StudyPackage#getFactorChoices()
		 * @generated
		 */
		public static final EClass FACTOR_CHOICES = eINSTANCE.getFactorChoices();

		/**
		 * The meta object literal for the '<em><b>Excluded Ratios</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference FACTOR_CHOICES__EXCLUDED_RATIOS = eINSTANCE.getFactorChoices_ExcludedRatios();

		/**
		 * The meta object literal for the '<em><b>Typed Factors</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference FACTOR_CHOICES__TYPED_FACTORS = eINSTANCE.getFactorChoices_TypedFactors();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ExcludedRatio <em>Excluded Ratio</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ExcludedRatio
		 * @see org.runoff.model.internal.study.StudyPackage#getExcludedRatio()
		 * @generated
		 */
		public static final EClass EXCLUDED_RATIO = eINSTANCE.getExcludedRatio();

		/**
		 * The meta object literal for the '<em><b>Period</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute EXCLUDED_RATIO__PERIOD = eINSTANCE.getExcludedRatio_Period();

		/**
		 * The meta object literal for the '<em><b>Development</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute EXCLUDED_RATIO__DEVELOPMENT = eINSTANCE.getExcludedRatio_Development();

		/**
		 * The meta object literal for the '<em><b>Segment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute EXCLUDED_RATIO__SEGMENT = eINSTANCE.getExcludedRatio_Segment();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute EXCLUDED_RATIO__REASON = eINSTANCE.getExcludedRatio_Reason();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.TypedFactor <em>Typed Factor</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.TypedFactor
		 * @see org.runoff.model.internal.study.StudyPackage#getTypedFactor()
		 * @generated
		 */
		public static final EClass TYPED_FACTOR = eINSTANCE.getTypedFactor();

		/**
		 * The meta object literal for the '<em><b>Development</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TYPED_FACTOR__DEVELOPMENT = eINSTANCE.getTypedFactor_Development();

		/**
		 * The meta object literal for the '<em><b>Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TYPED_FACTOR__FACTOR = eINSTANCE.getTypedFactor_Factor();

		/**
		 * The meta object literal for the '<em><b>Segment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TYPED_FACTOR__SEGMENT = eINSTANCE.getTypedFactor_Segment();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TYPED_FACTOR__REASON = eINSTANCE.getTypedFactor_Reason();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Portfolio <em>Portfolio</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Portfolio
		 * @see org.runoff.model.internal.study.StudyPackage#getPortfolio()
		 * @generated
		 */
		public static final EClass PORTFOLIO = eINSTANCE.getPortfolio();

		/**
		 * The meta object literal for the '<em><b>Claims</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PORTFOLIO__CLAIMS = eINSTANCE.getPortfolio_Claims();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Claim <em>Claim</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Claim
		 * @see org.runoff.model.internal.study.StudyPackage#getClaim()
		 * @generated
		 */
		public static final EClass CLAIM = eINSTANCE.getClaim();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CLAIM__ID = eINSTANCE.getClaim_Id();

		/**
		 * The meta object literal for the '<em><b>Occurred</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CLAIM__OCCURRED = eINSTANCE.getClaim_Occurred();

		/**
		 * The meta object literal for the '<em><b>Reported</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CLAIM__REPORTED = eINSTANCE.getClaim_Reported();

		/**
		 * The meta object literal for the '<em><b>Closed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CLAIM__CLOSED = eINSTANCE.getClaim_Closed();

		/**
		 * The meta object literal for the '<em><b>Treatment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CLAIM__TREATMENT = eINSTANCE.getClaim_Treatment();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CLAIM__REASON = eINSTANCE.getClaim_Reason();

		/**
		 * The meta object literal for the '<em><b>Segments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference CLAIM__SEGMENTS = eINSTANCE.getClaim_Segments();

		/**
		 * The meta object literal for the '<em><b>Payments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference CLAIM__PAYMENTS = eINSTANCE.getClaim_Payments();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Payment <em>Payment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Payment
		 * @see org.runoff.model.internal.study.StudyPackage#getPayment()
		 * @generated
		 */
		public static final EClass PAYMENT = eINSTANCE.getPayment();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PAYMENT__DATE = eINSTANCE.getPayment_Date();

		/**
		 * The meta object literal for the '<em><b>Amount</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PAYMENT__AMOUNT = eINSTANCE.getPayment_Amount();

		/**
		 * The meta object literal for the '<em><b>Case Reserve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PAYMENT__CASE_RESERVE = eINSTANCE.getPayment_CaseReserve();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Segment <em>Segment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Segment
		 * @see org.runoff.model.internal.study.StudyPackage#getSegment()
		 * @generated
		 */
		public static final EClass SEGMENT = eINSTANCE.getSegment();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SEGMENT__COLUMN = eINSTANCE.getSegment_Column();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SEGMENT__VALUE = eINSTANCE.getSegment_Value();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BichOptions <em>Bich Options</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BichOptions
		 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions()
		 * @generated
		 */
		public static final EClass BICH_OPTIONS = eINSTANCE.getBichOptions();

		/**
		 * The meta object literal for the '<em><b>Repetitions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__REPETITIONS = eINSTANCE.getBichOptions_Repetitions();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__SEED = eINSTANCE.getBichOptions_Seed();

		/**
		 * The meta object literal for the '<em><b>Target Precision</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__TARGET_PRECISION = eINSTANCE.getBichOptions_TargetPrecision();

		/**
		 * The meta object literal for the '<em><b>Max Repetitions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__MAX_REPETITIONS = eINSTANCE.getBichOptions_MaxRepetitions();

		/**
		 * The meta object literal for the '<em><b>Fixed Report Counts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__FIXED_REPORT_COUNTS = eINSTANCE.getBichOptions_FixedReportCounts();

		/**
		 * The meta object literal for the '<em><b>Lower Bound</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__LOWER_BOUND = eINSTANCE.getBichOptions_LowerBound();

		/**
		 * The meta object literal for the '<em><b>Upper Bound</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__UPPER_BOUND = eINSTANCE.getBichOptions_UpperBound();

		/**
		 * The meta object literal for the '<em><b>Prior Cv</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__PRIOR_CV = eINSTANCE.getBichOptions_PriorCv();

		/**
		 * The meta object literal for the '<em><b>One Year</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__ONE_YEAR = eINSTANCE.getBichOptions_OneYear();

		/**
		 * The meta object literal for the '<em><b>Run Off Periods</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_OPTIONS__RUN_OFF_PERIODS = eINSTANCE.getBichOptions_RunOffPeriods();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BootstrapOptions <em>Bootstrap Options</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BootstrapOptions
		 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions()
		 * @generated
		 */
		public static final EClass BOOTSTRAP_OPTIONS = eINSTANCE.getBootstrapOptions();

		/**
		 * The meta object literal for the '<em><b>Repetitions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__REPETITIONS = eINSTANCE.getBootstrapOptions_Repetitions();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__SEED = eINSTANCE.getBootstrapOptions_Seed();

		/**
		 * The meta object literal for the '<em><b>Scheme</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__SCHEME = eINSTANCE.getBootstrapOptions_Scheme();

		/**
		 * The meta object literal for the '<em><b>Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__POWER = eINSTANCE.getBootstrapOptions_Power();

		/**
		 * The meta object literal for the '<em><b>Standardization</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__STANDARDIZATION = eINSTANCE.getBootstrapOptions_Standardization();

		/**
		 * The meta object literal for the '<em><b>Inner Repetitions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__INNER_REPETITIONS = eINSTANCE.getBootstrapOptions_InnerRepetitions();

		/**
		 * The meta object literal for the '<em><b>Residuals</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__RESIDUALS = eINSTANCE.getBootstrapOptions_Residuals();

		/**
		 * The meta object literal for the '<em><b>Reestimate Dispersion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__REESTIMATE_DISPERSION = eINSTANCE.getBootstrapOptions_ReestimateDispersion();

		/**
		 * The meta object literal for the '<em><b>Process</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_OPTIONS__PROCESS = eINSTANCE.getBootstrapOptions_Process();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.CalibrationOptions <em>Calibration Options</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.CalibrationOptions
		 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationOptions()
		 * @generated
		 */
		public static final EClass CALIBRATION_OPTIONS = eINSTANCE.getCalibrationOptions();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_OPTIONS__METHOD = eINSTANCE.getCalibrationOptions_Method();

		/**
		 * The meta object literal for the '<em><b>Sweeps</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference CALIBRATION_OPTIONS__SWEEPS = eINSTANCE.getCalibrationOptions_Sweeps();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Sweep <em>Sweep</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Sweep
		 * @see org.runoff.model.internal.study.StudyPackage#getSweep()
		 * @generated
		 */
		public static final EClass SWEEP = eINSTANCE.getSweep();

		/**
		 * The meta object literal for the '<em><b>Parameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SWEEP__PARAMETER = eINSTANCE.getSweep_Parameter();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SWEEP__VALUES = eINSTANCE.getSweep_Values();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BacktestOptions <em>Backtest Options</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BacktestOptions
		 * @see org.runoff.model.internal.study.StudyPackage#getBacktestOptions()
		 * @generated
		 */
		public static final EClass BACKTEST_OPTIONS = eINSTANCE.getBacktestOptions();

		/**
		 * The meta object literal for the '<em><b>Dates</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BACKTEST_OPTIONS__DATES = eINSTANCE.getBacktestOptions_Dates();

		/**
		 * The meta object literal for the '<em><b>Periods Back</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BACKTEST_OPTIONS__PERIODS_BACK = eINSTANCE.getBacktestOptions_PeriodsBack();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Booking <em>Booking</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Booking
		 * @see org.runoff.model.internal.study.StudyPackage#getBooking()
		 * @generated
		 */
		public static final EClass BOOKING = eINSTANCE.getBooking();

		/**
		 * The meta object literal for the '<em><b>Period</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOKING__PERIOD = eINSTANCE.getBooking_Period();

		/**
		 * The meta object literal for the '<em><b>Amount</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOKING__AMOUNT = eINSTANCE.getBooking_Amount();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOKING__REASON = eINSTANCE.getBooking_Reason();

		/**
		 * The meta object literal for the '<em><b>Weights</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference BOOKING__WEIGHTS = eINSTANCE.getBooking_Weights();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Weight <em>Weight</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Weight
		 * @see org.runoff.model.internal.study.StudyPackage#getWeight()
		 * @generated
		 */
		public static final EClass WEIGHT = eINSTANCE.getWeight();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute WEIGHT__METHOD = eINSTANCE.getWeight_Method();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute WEIGHT__WEIGHT = eINSTANCE.getWeight_Weight();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Results <em>Results</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Results
		 * @see org.runoff.model.internal.study.StudyPackage#getResults()
		 * @generated
		 */
		public static final EClass RESULTS = eINSTANCE.getResults();

		/**
		 * The meta object literal for the '<em><b>Reserve</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULTS__RESERVE = eINSTANCE.getResults_Reserve();

		/**
		 * The meta object literal for the '<em><b>Bich</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULTS__BICH = eINSTANCE.getResults_Bich();

		/**
		 * The meta object literal for the '<em><b>Bootstrap</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULTS__BOOTSTRAP = eINSTANCE.getResults_Bootstrap();

		/**
		 * The meta object literal for the '<em><b>Calibration</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULTS__CALIBRATION = eINSTANCE.getResults_Calibration();

		/**
		 * The meta object literal for the '<em><b>Backtest</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULTS__BACKTEST = eINSTANCE.getResults_Backtest();

		/**
		 * The meta object literal for the '<em><b>Selection</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULTS__SELECTION = eINSTANCE.getResults_Selection();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Run <em>Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Run
		 * @see org.runoff.model.internal.study.StudyPackage#getRun()
		 * @generated
		 */
		public static final EClass RUN = eINSTANCE.getRun();

		/**
		 * The meta object literal for the '<em><b>Fingerprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RUN__FINGERPRINT = eINSTANCE.getRun_Fingerprint();

		/**
		 * The meta object literal for the '<em><b>Product Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RUN__PRODUCT_VERSION = eINSTANCE.getRun_ProductVersion();

		/**
		 * The meta object literal for the '<em><b>Partial</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RUN__PARTIAL = eINSTANCE.getRun_Partial();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RUN__DATA = eINSTANCE.getRun_Data();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RUN__NOTES = eINSTANCE.getRun_Notes();

		/**
		 * The meta object literal for the '<em><b>Exhibits</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RUN__EXHIBITS = eINSTANCE.getRun_Exhibits();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Note <em>Note</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Note
		 * @see org.runoff.model.internal.study.StudyPackage#getNote()
		 * @generated
		 */
		public static final EClass NOTE = eINSTANCE.getNote();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute NOTE__KIND = eINSTANCE.getNote_Kind();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute NOTE__TEXT = eINSTANCE.getNote_Text();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.DataSummary <em>Data Summary</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.DataSummary
		 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary()
		 * @generated
		 */
		public static final EClass DATA_SUMMARY = eINSTANCE.getDataSummary();

		/**
		 * The meta object literal for the '<em><b>Valuation Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__VALUATION_DATE = eINSTANCE.getDataSummary_ValuationDate();

		/**
		 * The meta object literal for the '<em><b>Grain</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__GRAIN = eINSTANCE.getDataSummary_Grain();

		/**
		 * The meta object literal for the '<em><b>Periods</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__PERIODS = eINSTANCE.getDataSummary_Periods();

		/**
		 * The meta object literal for the '<em><b>Tail Periods</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__TAIL_PERIODS = eINSTANCE.getDataSummary_TailPeriods();

		/**
		 * The meta object literal for the '<em><b>Basis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__BASIS = eINSTANCE.getDataSummary_Basis();

		/**
		 * The meta object literal for the '<em><b>History From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__HISTORY_FROM = eINSTANCE.getDataSummary_HistoryFrom();

		/**
		 * The meta object literal for the '<em><b>History To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__HISTORY_TO = eINSTANCE.getDataSummary_HistoryTo();

		/**
		 * The meta object literal for the '<em><b>Reported Claims</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__REPORTED_CLAIMS = eINSTANCE.getDataSummary_ReportedClaims();

		/**
		 * The meta object literal for the '<em><b>Open Claims</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__OPEN_CLAIMS = eINSTANCE.getDataSummary_OpenClaims();

		/**
		 * The meta object literal for the '<em><b>Historic Claims</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__HISTORIC_CLAIMS = eINSTANCE.getDataSummary_HistoricClaims();

		/**
		 * The meta object literal for the '<em><b>Segments</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DATA_SUMMARY__SEGMENTS = eINSTANCE.getDataSummary_Segments();

		/**
		 * The meta object literal for the '<em><b>Files</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_SUMMARY__FILES = eINSTANCE.getDataSummary_Files();

		/**
		 * The meta object literal for the '<em><b>Claim Counts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_SUMMARY__CLAIM_COUNTS = eINSTANCE.getDataSummary_ClaimCounts();

		/**
		 * The meta object literal for the '<em><b>Large Claims</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DATA_SUMMARY__LARGE_CLAIMS = eINSTANCE.getDataSummary_LargeClaims();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.FileSummary <em>File Summary</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.FileSummary
		 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary()
		 * @generated
		 */
		public static final EClass FILE_SUMMARY = eINSTANCE.getFileSummary();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FILE_SUMMARY__KIND = eINSTANCE.getFileSummary_Kind();

		/**
		 * The meta object literal for the '<em><b>Path</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FILE_SUMMARY__PATH = eINSTANCE.getFileSummary_Path();

		/**
		 * The meta object literal for the '<em><b>Checksum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FILE_SUMMARY__CHECKSUM = eINSTANCE.getFileSummary_Checksum();

		/**
		 * The meta object literal for the '<em><b>Lines Read</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FILE_SUMMARY__LINES_READ = eINSTANCE.getFileSummary_LinesRead();

		/**
		 * The meta object literal for the '<em><b>Amount Read</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FILE_SUMMARY__AMOUNT_READ = eINSTANCE.getFileSummary_AmountRead();

		/**
		 * The meta object literal for the '<em><b>Lines Used</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FILE_SUMMARY__LINES_USED = eINSTANCE.getFileSummary_LinesUsed();

		/**
		 * The meta object literal for the '<em><b>Amount Used</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FILE_SUMMARY__AMOUNT_USED = eINSTANCE.getFileSummary_AmountUsed();

		/**
		 * The meta object literal for the '<em><b>Left Out</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference FILE_SUMMARY__LEFT_OUT = eINSTANCE.getFileSummary_LeftOut();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Tally <em>Tally</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Tally
		 * @see org.runoff.model.internal.study.StudyPackage#getTally()
		 * @generated
		 */
		public static final EClass TALLY = eINSTANCE.getTally();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TALLY__REASON = eINSTANCE.getTally_Reason();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TALLY__COUNT = eINSTANCE.getTally_Count();

		/**
		 * The meta object literal for the '<em><b>Amount</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TALLY__AMOUNT = eINSTANCE.getTally_Amount();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ListedClaim <em>Listed Claim</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ListedClaim
		 * @see org.runoff.model.internal.study.StudyPackage#getListedClaim()
		 * @generated
		 */
		public static final EClass LISTED_CLAIM = eINSTANCE.getListedClaim();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LISTED_CLAIM__ID = eINSTANCE.getListedClaim_Id();

		/**
		 * The meta object literal for the '<em><b>Occurred</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LISTED_CLAIM__OCCURRED = eINSTANCE.getListedClaim_Occurred();

		/**
		 * The meta object literal for the '<em><b>Amount At Report</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LISTED_CLAIM__AMOUNT_AT_REPORT = eINSTANCE.getListedClaim_AmountAtReport();

		/**
		 * The meta object literal for the '<em><b>Paid</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LISTED_CLAIM__PAID = eINSTANCE.getListedClaim_Paid();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ResultTable <em>Result Table</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ResultTable
		 * @see org.runoff.model.internal.study.StudyPackage#getResultTable()
		 * @generated
		 */
		public static final EClass RESULT_TABLE = eINSTANCE.getResultTable();

		/**
		 * The meta object literal for the '<em><b>Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_TABLE__TITLE = eINSTANCE.getResultTable_Title();

		/**
		 * The meta object literal for the '<em><b>Segment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_TABLE__SEGMENT = eINSTANCE.getResultTable_Segment();

		/**
		 * The meta object literal for the '<em><b>Chart</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_TABLE__CHART = eINSTANCE.getResultTable_Chart();

		/**
		 * The meta object literal for the '<em><b>Row Header</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_TABLE__ROW_HEADER = eINSTANCE.getResultTable_RowHeader();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_TABLE__DESCRIPTION = eINSTANCE.getResultTable_Description();

		/**
		 * The meta object literal for the '<em><b>Positions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_TABLE__POSITIONS = eINSTANCE.getResultTable_Positions();

		/**
		 * The meta object literal for the '<em><b>Row Labels</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_TABLE__ROW_LABELS = eINSTANCE.getResultTable_RowLabels();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESULT_TABLE__COLUMNS = eINSTANCE.getResultTable_Columns();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ResultColumn <em>Result Column</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ResultColumn
		 * @see org.runoff.model.internal.study.StudyPackage#getResultColumn()
		 * @generated
		 */
		public static final EClass RESULT_COLUMN = eINSTANCE.getResultColumn();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_COLUMN__NAME = eINSTANCE.getResultColumn_Name();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RESULT_COLUMN__VALUES = eINSTANCE.getResultColumn_Values();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Distribution <em>Distribution</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Distribution
		 * @see org.runoff.model.internal.study.StudyPackage#getDistribution()
		 * @generated
		 */
		public static final EClass DISTRIBUTION = eINSTANCE.getDistribution();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DISTRIBUTION__FROM = eINSTANCE.getDistribution_From();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DISTRIBUTION__WIDTH = eINSTANCE.getDistribution_Width();

		/**
		 * The meta object literal for the '<em><b>Counts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DISTRIBUTION__COUNTS = eINSTANCE.getDistribution_Counts();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.MethodResult <em>Method Result</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.MethodResult
		 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult()
		 * @generated
		 */
		public static final EClass METHOD_RESULT = eINSTANCE.getMethodResult();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_RESULT__LABEL = eINSTANCE.getMethodResult_Label();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_RESULT__ID = eINSTANCE.getMethodResult_Id();

		/**
		 * The meta object literal for the '<em><b>Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_RESULT__VERSION = eINSTANCE.getMethodResult_Version();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_RESULT__NAME = eINSTANCE.getMethodResult_Name();

		/**
		 * The meta object literal for the '<em><b>Failure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_RESULT__FAILURE = eINSTANCE.getMethodResult_Failure();

		/**
		 * The meta object literal for the '<em><b>Warnings</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_RESULT__WARNINGS = eINSTANCE.getMethodResult_Warnings();

		/**
		 * The meta object literal for the '<em><b>Cash Flows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference METHOD_RESULT__CASH_FLOWS = eINSTANCE.getMethodResult_CashFlows();

		/**
		 * The meta object literal for the '<em><b>Exhibits</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference METHOD_RESULT__EXHIBITS = eINSTANCE.getMethodResult_Exhibits();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.CashFlow <em>Cash Flow</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.CashFlow
		 * @see org.runoff.model.internal.study.StudyPackage#getCashFlow()
		 * @generated
		 */
		public static final EClass CASH_FLOW = eINSTANCE.getCashFlow();

		/**
		 * The meta object literal for the '<em><b>Segment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CASH_FLOW__SEGMENT = eINSTANCE.getCashFlow_Segment();

		/**
		 * The meta object literal for the '<em><b>Period</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CASH_FLOW__PERIOD = eINSTANCE.getCashFlow_Period();

		/**
		 * The meta object literal for the '<em><b>Amount</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CASH_FLOW__AMOUNT = eINSTANCE.getCashFlow_Amount();

		/**
		 * The meta object literal for the '<em><b>Discounted</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CASH_FLOW__DISCOUNTED = eINSTANCE.getCashFlow_Discounted();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Row <em>Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Row
		 * @see org.runoff.model.internal.study.StudyPackage#getRow()
		 * @generated
		 */
		public static final EClass ROW = eINSTANCE.getRow();

		/**
		 * The meta object literal for the '<em><b>Segment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ROW__SEGMENT = eINSTANCE.getRow_Segment();

		/**
		 * The meta object literal for the '<em><b>Period</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ROW__PERIOD = eINSTANCE.getRow_Period();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.EstimateRow <em>Estimate Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.EstimateRow
		 * @see org.runoff.model.internal.study.StudyPackage#getEstimateRow()
		 * @generated
		 */
		public static final EClass ESTIMATE_ROW = eINSTANCE.getEstimateRow();

		/**
		 * The meta object literal for the '<em><b>Reported</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__REPORTED = eINSTANCE.getEstimateRow_Reported();

		/**
		 * The meta object literal for the '<em><b>Paid</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__PAID = eINSTANCE.getEstimateRow_Paid();

		/**
		 * The meta object literal for the '<em><b>Reserve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__RESERVE = eINSTANCE.getEstimateRow_Reserve();

		/**
		 * The meta object literal for the '<em><b>Ibnr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__IBNR = eINSTANCE.getEstimateRow_Ibnr();

		/**
		 * The meta object literal for the '<em><b>Rbns</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__RBNS = eINSTANCE.getEstimateRow_Rbns();

		/**
		 * The meta object literal for the '<em><b>Case Reserves</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__CASE_RESERVES = eINSTANCE.getEstimateRow_CaseReserves();

		/**
		 * The meta object literal for the '<em><b>Discounted Reserve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__DISCOUNTED_RESERVE = eINSTANCE.getEstimateRow_DiscountedReserve();

		/**
		 * The meta object literal for the '<em><b>Rmsep</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__RMSEP = eINSTANCE.getEstimateRow_Rmsep();

		/**
		 * The meta object literal for the '<em><b>Process Error</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__PROCESS_ERROR = eINSTANCE.getEstimateRow_ProcessError();

		/**
		 * The meta object literal for the '<em><b>Estimation Error</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__ESTIMATION_ERROR = eINSTANCE.getEstimateRow_EstimationError();

		/**
		 * The meta object literal for the '<em><b>One Year Rmsep</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ESTIMATE_ROW__ONE_YEAR_RMSEP = eINSTANCE.getEstimateRow_OneYearRmsep();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.PredictiveRow <em>Predictive Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.PredictiveRow
		 * @see org.runoff.model.internal.study.StudyPackage#getPredictiveRow()
		 * @generated
		 */
		public static final EClass PREDICTIVE_ROW = eINSTANCE.getPredictiveRow();

		/**
		 * The meta object literal for the '<em><b>Percentiles</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PREDICTIVE_ROW__PERCENTILES = eINSTANCE.getPredictiveRow_Percentiles();

		/**
		 * The meta object literal for the '<em><b>Distribution</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PREDICTIVE_ROW__DISTRIBUTION = eINSTANCE.getPredictiveRow_Distribution();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ReserveRun <em>Reserve Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ReserveRun
		 * @see org.runoff.model.internal.study.StudyPackage#getReserveRun()
		 * @generated
		 */
		public static final EClass RESERVE_RUN = eINSTANCE.getReserveRun();

		/**
		 * The meta object literal for the '<em><b>Methods</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference RESERVE_RUN__METHODS = eINSTANCE.getReserveRun_Methods();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.MethodReserve <em>Method Reserve</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.MethodReserve
		 * @see org.runoff.model.internal.study.StudyPackage#getMethodReserve()
		 * @generated
		 */
		public static final EClass METHOD_RESERVE = eINSTANCE.getMethodReserve();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference METHOD_RESERVE__ROWS = eINSTANCE.getMethodReserve_Rows();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ReserveRow <em>Reserve Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ReserveRow
		 * @see org.runoff.model.internal.study.StudyPackage#getReserveRow()
		 * @generated
		 */
		public static final EClass RESERVE_ROW = eINSTANCE.getReserveRow();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BichRun <em>Bich Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BichRun
		 * @see org.runoff.model.internal.study.StudyPackage#getBichRun()
		 * @generated
		 */
		public static final EClass BICH_RUN = eINSTANCE.getBichRun();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_RUN__SEED = eINSTANCE.getBichRun_Seed();

		/**
		 * The meta object literal for the '<em><b>Repetitions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_RUN__REPETITIONS = eINSTANCE.getBichRun_Repetitions();

		/**
		 * The meta object literal for the '<em><b>Attempts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_RUN__ATTEMPTS = eINSTANCE.getBichRun_Attempts();

		/**
		 * The meta object literal for the '<em><b>Run Off Periods</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_RUN__RUN_OFF_PERIODS = eINSTANCE.getBichRun_RunOffPeriods();

		/**
		 * The meta object literal for the '<em><b>Ranking</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_RUN__RANKING = eINSTANCE.getBichRun_Ranking();

		/**
		 * The meta object literal for the '<em><b>Similarity</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference BICH_RUN__SIMILARITY = eINSTANCE.getBichRun_Similarity();

		/**
		 * The meta object literal for the '<em><b>Methods</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference BICH_RUN__METHODS = eINSTANCE.getBichRun_Methods();

		/**
		 * The meta object literal for the '<em><b>Comparisons</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference BICH_RUN__COMPARISONS = eINSTANCE.getBichRun_Comparisons();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.MethodBich <em>Method Bich</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.MethodBich
		 * @see org.runoff.model.internal.study.StudyPackage#getMethodBich()
		 * @generated
		 */
		public static final EClass METHOD_BICH = eINSTANCE.getMethodBich();

		/**
		 * The meta object literal for the '<em><b>Bias Verdict</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_BICH__BIAS_VERDICT = eINSTANCE.getMethodBich_BiasVerdict();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference METHOD_BICH__ROWS = eINSTANCE.getMethodBich_Rows();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BichRow <em>Bich Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BichRow
		 * @see org.runoff.model.internal.study.StudyPackage#getBichRow()
		 * @generated
		 */
		public static final EClass BICH_ROW = eINSTANCE.getBichRow();

		/**
		 * The meta object literal for the '<em><b>Rmsep Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__RMSEP_LOW = eINSTANCE.getBichRow_RmsepLow();

		/**
		 * The meta object literal for the '<em><b>Rmsep High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__RMSEP_HIGH = eINSTANCE.getBichRow_RmsepHigh();

		/**
		 * The meta object literal for the '<em><b>Analytic Rmsep</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__ANALYTIC_RMSEP = eINSTANCE.getBichRow_AnalyticRmsep();

		/**
		 * The meta object literal for the '<em><b>Mean Ratio</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__MEAN_RATIO = eINSTANCE.getBichRow_MeanRatio();

		/**
		 * The meta object literal for the '<em><b>Mean Ratio Error</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__MEAN_RATIO_ERROR = eINSTANCE.getBichRow_MeanRatioError();

		/**
		 * The meta object literal for the '<em><b>Bias</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__BIAS = eINSTANCE.getBichRow_Bias();

		/**
		 * The meta object literal for the '<em><b>Bias Error</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__BIAS_ERROR = eINSTANCE.getBichRow_BiasError();

		/**
		 * The meta object literal for the '<em><b>Unbiased</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__UNBIASED = eINSTANCE.getBichRow_Unbiased();

		/**
		 * The meta object literal for the '<em><b>Expected Outcome</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__EXPECTED_OUTCOME = eINSTANCE.getBichRow_ExpectedOutcome();

		/**
		 * The meta object literal for the '<em><b>Mean Outcome</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__MEAN_OUTCOME = eINSTANCE.getBichRow_MeanOutcome();

		/**
		 * The meta object literal for the '<em><b>Mean Reserve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__MEAN_RESERVE = eINSTANCE.getBichRow_MeanReserve();

		/**
		 * The meta object literal for the '<em><b>Mean Paid</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__MEAN_PAID = eINSTANCE.getBichRow_MeanPaid();

		/**
		 * The meta object literal for the '<em><b>Mean Reserve Cv</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__MEAN_RESERVE_CV = eINSTANCE.getBichRow_MeanReserveCv();

		/**
		 * The meta object literal for the '<em><b>Mean Outcome Cv</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__MEAN_OUTCOME_CV = eINSTANCE.getBichRow_MeanOutcomeCv();

		/**
		 * The meta object literal for the '<em><b>Reserve Deviation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__RESERVE_DEVIATION = eINSTANCE.getBichRow_ReserveDeviation();

		/**
		 * The meta object literal for the '<em><b>Outcome Deviation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__OUTCOME_DEVIATION = eINSTANCE.getBichRow_OutcomeDeviation();

		/**
		 * The meta object literal for the '<em><b>Improved Deviation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__IMPROVED_DEVIATION = eINSTANCE.getBichRow_ImprovedDeviation();

		/**
		 * The meta object literal for the '<em><b>Scale</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__SCALE = eINSTANCE.getBichRow_Scale();

		/**
		 * The meta object literal for the '<em><b>Expected Claims</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__EXPECTED_CLAIMS = eINSTANCE.getBichRow_ExpectedClaims();

		/**
		 * The meta object literal for the '<em><b>Ratio Percentiles</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__RATIO_PERCENTILES = eINSTANCE.getBichRow_RatioPercentiles();

		/**
		 * The meta object literal for the '<em><b>Percentile Bounds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__PERCENTILE_BOUNDS = eINSTANCE.getBichRow_PercentileBounds();

		/**
		 * The meta object literal for the '<em><b>Run Off Mean</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__RUN_OFF_MEAN = eINSTANCE.getBichRow_RunOffMean();

		/**
		 * The meta object literal for the '<em><b>Run Off Percentiles</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BICH_ROW__RUN_OFF_PERCENTILES = eINSTANCE.getBichRow_RunOffPercentiles();

		/**
		 * The meta object literal for the '<em><b>Run Off Distribution</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference BICH_ROW__RUN_OFF_DISTRIBUTION = eINSTANCE.getBichRow_RunOffDistribution();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Similarity <em>Similarity</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Similarity
		 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity()
		 * @generated
		 */
		public static final EClass SIMILARITY = eINSTANCE.getSimilarity();

		/**
		 * The meta object literal for the '<em><b>Rho</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SIMILARITY__RHO = eINSTANCE.getSimilarity_Rho();

		/**
		 * The meta object literal for the '<em><b>Critical Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SIMILARITY__CRITICAL_VALUE = eINSTANCE.getSimilarity_CriticalValue();

		/**
		 * The meta object literal for the '<em><b>Percentile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SIMILARITY__PERCENTILE = eINSTANCE.getSimilarity_Percentile();

		/**
		 * The meta object literal for the '<em><b>Similar</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SIMILARITY__SIMILAR = eINSTANCE.getSimilarity_Similar();

		/**
		 * The meta object literal for the '<em><b>Verdict</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SIMILARITY__VERDICT = eINSTANCE.getSimilarity_Verdict();

		/**
		 * The meta object literal for the '<em><b>Distribution</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SIMILARITY__DISTRIBUTION = eINSTANCE.getSimilarity_Distribution();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Comparison <em>Comparison</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Comparison
		 * @see org.runoff.model.internal.study.StudyPackage#getComparison()
		 * @generated
		 */
		public static final EClass COMPARISON = eINSTANCE.getComparison();

		/**
		 * The meta object literal for the '<em><b>First</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COMPARISON__FIRST = eINSTANCE.getComparison_First();

		/**
		 * The meta object literal for the '<em><b>Second</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COMPARISON__SECOND = eINSTANCE.getComparison_Second();

		/**
		 * The meta object literal for the '<em><b>Difference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COMPARISON__DIFFERENCE = eINSTANCE.getComparison_Difference();

		/**
		 * The meta object literal for the '<em><b>Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COMPARISON__LOW = eINSTANCE.getComparison_Low();

		/**
		 * The meta object literal for the '<em><b>High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COMPARISON__HIGH = eINSTANCE.getComparison_High();

		/**
		 * The meta object literal for the '<em><b>Standing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COMPARISON__STANDING = eINSTANCE.getComparison_Standing();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BootstrapRun <em>Bootstrap Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BootstrapRun
		 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapRun()
		 * @generated
		 */
		public static final EClass BOOTSTRAP_RUN = eINSTANCE.getBootstrapRun();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_RUN__SEED = eINSTANCE.getBootstrapRun_Seed();

		/**
		 * The meta object literal for the '<em><b>Methods</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference BOOTSTRAP_RUN__METHODS = eINSTANCE.getBootstrapRun_Methods();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.MethodBootstrap <em>Method Bootstrap</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.MethodBootstrap
		 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap()
		 * @generated
		 */
		public static final EClass METHOD_BOOTSTRAP = eINSTANCE.getMethodBootstrap();

		/**
		 * The meta object literal for the '<em><b>Scheme</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_BOOTSTRAP__SCHEME = eINSTANCE.getMethodBootstrap_Scheme();

		/**
		 * The meta object literal for the '<em><b>Repetitions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_BOOTSTRAP__REPETITIONS = eINSTANCE.getMethodBootstrap_Repetitions();

		/**
		 * The meta object literal for the '<em><b>Dispersion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_BOOTSTRAP__DISPERSION = eINSTANCE.getMethodBootstrap_Dispersion();

		/**
		 * The meta object literal for the '<em><b>Estimated Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_BOOTSTRAP__ESTIMATED_POWER = eINSTANCE.getMethodBootstrap_EstimatedPower();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference METHOD_BOOTSTRAP__ROWS = eINSTANCE.getMethodBootstrap_Rows();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference METHOD_BOOTSTRAP__PARTS = eINSTANCE.getMethodBootstrap_Parts();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BootstrapRow <em>Bootstrap Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BootstrapRow
		 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapRow()
		 * @generated
		 */
		public static final EClass BOOTSTRAP_ROW = eINSTANCE.getBootstrapRow();

		/**
		 * The meta object literal for the '<em><b>Mean</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_ROW__MEAN = eINSTANCE.getBootstrapRow_Mean();

		/**
		 * The meta object literal for the '<em><b>Undefined</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOOTSTRAP_ROW__UNDEFINED = eINSTANCE.getBootstrapRow_Undefined();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.CalibrationRun <em>Calibration Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.CalibrationRun
		 * @see org.runoff.model.internal.study.StudyPackage#getCalibrationRun()
		 * @generated
		 */
		public static final EClass CALIBRATION_RUN = eINSTANCE.getCalibrationRun();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__METHOD = eINSTANCE.getCalibrationRun_Method();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__SEED = eINSTANCE.getCalibrationRun_Seed();

		/**
		 * The meta object literal for the '<em><b>Repetitions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__REPETITIONS = eINSTANCE.getCalibrationRun_Repetitions();

		/**
		 * The meta object literal for the '<em><b>Best</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__BEST = eINSTANCE.getCalibrationRun_Best();

		/**
		 * The meta object literal for the '<em><b>Proposed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__PROPOSED = eINSTANCE.getCalibrationRun_Proposed();

		/**
		 * The meta object literal for the '<em><b>Fresh Rmsep</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__FRESH_RMSEP = eINSTANCE.getCalibrationRun_FreshRmsep();

		/**
		 * The meta object literal for the '<em><b>Fresh Rmsep Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__FRESH_RMSEP_LOW = eINSTANCE.getCalibrationRun_FreshRmsepLow();

		/**
		 * The meta object literal for the '<em><b>Fresh Rmsep High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__FRESH_RMSEP_HIGH = eINSTANCE.getCalibrationRun_FreshRmsepHigh();

		/**
		 * The meta object literal for the '<em><b>Verdict</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CALIBRATION_RUN__VERDICT = eINSTANCE.getCalibrationRun_Verdict();

		/**
		 * The meta object literal for the '<em><b>Trials</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference CALIBRATION_RUN__TRIALS = eINSTANCE.getCalibrationRun_Trials();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Trial <em>Trial</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Trial
		 * @see org.runoff.model.internal.study.StudyPackage#getTrial()
		 * @generated
		 */
		public static final EClass TRIAL = eINSTANCE.getTrial();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRIAL__LABEL = eINSTANCE.getTrial_Label();

		/**
		 * The meta object literal for the '<em><b>Failure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRIAL__FAILURE = eINSTANCE.getTrial_Failure();

		/**
		 * The meta object literal for the '<em><b>Reserve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRIAL__RESERVE = eINSTANCE.getTrial_Reserve();

		/**
		 * The meta object literal for the '<em><b>Rmsep</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRIAL__RMSEP = eINSTANCE.getTrial_Rmsep();

		/**
		 * The meta object literal for the '<em><b>Rmsep Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRIAL__RMSEP_LOW = eINSTANCE.getTrial_RmsepLow();

		/**
		 * The meta object literal for the '<em><b>Rmsep High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRIAL__RMSEP_HIGH = eINSTANCE.getTrial_RmsepHigh();

		/**
		 * The meta object literal for the '<em><b>Standing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRIAL__STANDING = eINSTANCE.getTrial_Standing();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference TRIAL__PARAMETERS = eINSTANCE.getTrial_Parameters();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BacktestRun <em>Backtest Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BacktestRun
		 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRun()
		 * @generated
		 */
		public static final EClass BACKTEST_RUN = eINSTANCE.getBacktestRun();

		/**
		 * The meta object literal for the '<em><b>Methods</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference BACKTEST_RUN__METHODS = eINSTANCE.getBacktestRun_Methods();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.MethodBacktest <em>Method Backtest</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.MethodBacktest
		 * @see org.runoff.model.internal.study.StudyPackage#getMethodBacktest()
		 * @generated
		 */
		public static final EClass METHOD_BACKTEST = eINSTANCE.getMethodBacktest();

		/**
		 * The meta object literal for the '<em><b>Valuation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_BACKTEST__VALUATION = eINSTANCE.getMethodBacktest_Valuation();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference METHOD_BACKTEST__ROWS = eINSTANCE.getMethodBacktest_Rows();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.BacktestRow <em>Backtest Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.BacktestRow
		 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRow()
		 * @generated
		 */
		public static final EClass BACKTEST_ROW = eINSTANCE.getBacktestRow();

		/**
		 * The meta object literal for the '<em><b>Predicted</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BACKTEST_ROW__PREDICTED = eINSTANCE.getBacktestRow_Predicted();

		/**
		 * The meta object literal for the '<em><b>Actual</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BACKTEST_ROW__ACTUAL = eINSTANCE.getBacktestRow_Actual();

		/**
		 * The meta object literal for the '<em><b>Reserve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BACKTEST_ROW__RESERVE = eINSTANCE.getBacktestRow_Reserve();

		/**
		 * The meta object literal for the '<em><b>Paid Beyond</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BACKTEST_ROW__PAID_BEYOND = eINSTANCE.getBacktestRow_PaidBeyond();

		/**
		 * The meta object literal for the '<em><b>Percentile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BACKTEST_ROW__PERCENTILE = eINSTANCE.getBacktestRow_Percentile();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.SelectionRun <em>Selection Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.SelectionRun
		 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRun()
		 * @generated
		 */
		public static final EClass SELECTION_RUN = eINSTANCE.getSelectionRun();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SELECTION_RUN__ROWS = eINSTANCE.getSelectionRun_Rows();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.SelectionRow <em>Selection Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.SelectionRow
		 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRow()
		 * @generated
		 */
		public static final EClass SELECTION_ROW = eINSTANCE.getSelectionRow();

		/**
		 * The meta object literal for the '<em><b>Booking</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SELECTION_ROW__BOOKING = eINSTANCE.getSelectionRow_Booking();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SELECTION_ROW__REASON = eINSTANCE.getSelectionRow_Reason();

		/**
		 * The meta object literal for the '<em><b>Rmsep Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SELECTION_ROW__RMSEP_LOW = eINSTANCE.getSelectionRow_RmsepLow();

		/**
		 * The meta object literal for the '<em><b>Rmsep High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SELECTION_ROW__RMSEP_HIGH = eINSTANCE.getSelectionRow_RmsepHigh();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.SourceKind <em>Source Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.SourceKind
		 * @see org.runoff.model.internal.study.StudyPackage#getSourceKind()
		 * @generated
		 */
		public static final EEnum SOURCE_KIND = eINSTANCE.getSourceKind();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.TriangleMeasure <em>Triangle Measure</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.TriangleMeasure
		 * @see org.runoff.model.internal.study.StudyPackage#getTriangleMeasure()
		 * @generated
		 */
		public static final EEnum TRIANGLE_MEASURE = eINSTANCE.getTriangleMeasure();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.PeriodGrain <em>Period Grain</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.PeriodGrain
		 * @see org.runoff.model.internal.study.StudyPackage#getPeriodGrain()
		 * @generated
		 */
		public static final EEnum PERIOD_GRAIN = eINSTANCE.getPeriodGrain();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Basis <em>Basis</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Basis
		 * @see org.runoff.model.internal.study.StudyPackage#getBasis()
		 * @generated
		 */
		public static final EEnum BASIS = eINSTANCE.getBasis();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.SegmentationMode <em>Segmentation Mode</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.SegmentationMode
		 * @see org.runoff.model.internal.study.StudyPackage#getSegmentationMode()
		 * @generated
		 */
		public static final EEnum SEGMENTATION_MODE = eINSTANCE.getSegmentationMode();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.PriceLevel <em>Price Level</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.PriceLevel
		 * @see org.runoff.model.internal.study.StudyPackage#getPriceLevel()
		 * @generated
		 */
		public static final EEnum PRICE_LEVEL = eINSTANCE.getPriceLevel();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Treatment <em>Treatment</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Treatment
		 * @see org.runoff.model.internal.study.StudyPackage#getTreatment()
		 * @generated
		 */
		public static final EEnum TREATMENT = eINSTANCE.getTreatment();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.SchemeChoice <em>Scheme Choice</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.SchemeChoice
		 * @see org.runoff.model.internal.study.StudyPackage#getSchemeChoice()
		 * @generated
		 */
		public static final EEnum SCHEME_CHOICE = eINSTANCE.getSchemeChoice();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.StandardizationChoice <em>Standardization Choice</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.StandardizationChoice
		 * @see org.runoff.model.internal.study.StudyPackage#getStandardizationChoice()
		 * @generated
		 */
		public static final EEnum STANDARDIZATION_CHOICE = eINSTANCE.getStandardizationChoice();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ResidualChoice <em>Residual Choice</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ResidualChoice
		 * @see org.runoff.model.internal.study.StudyPackage#getResidualChoice()
		 * @generated
		 */
		public static final EEnum RESIDUAL_CHOICE = eINSTANCE.getResidualChoice();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ProcessChoice <em>Process Choice</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ProcessChoice
		 * @see org.runoff.model.internal.study.StudyPackage#getProcessChoice()
		 * @generated
		 */
		public static final EEnum PROCESS_CHOICE = eINSTANCE.getProcessChoice();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.NoteKind <em>Note Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.NoteKind
		 * @see org.runoff.model.internal.study.StudyPackage#getNoteKind()
		 * @generated
		 */
		public static final EEnum NOTE_KIND = eINSTANCE.getNoteKind();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.ChartHint <em>Chart Hint</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.ChartHint
		 * @see org.runoff.model.internal.study.StudyPackage#getChartHint()
		 * @generated
		 */
		public static final EEnum CHART_HINT = eINSTANCE.getChartHint();

		/**
		 * The meta object literal for the '{@link org.runoff.model.internal.study.Standing <em>Standing</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.study.Standing
		 * @see org.runoff.model.internal.study.StudyPackage#getStanding()
		 * @generated
		 */
		public static final EEnum STANDING = eINSTANCE.getStanding();

		/**
		 * The meta object literal for the '<em>Date</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.time.LocalDate
		 * @see org.runoff.model.internal.study.StudyPackage#getDate()
		 * @generated
		 */
		public static final EDataType DATE = eINSTANCE.getDate();

		/**
		 * The meta object literal for the '<em>Numbers</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.runoff.model.internal.Numbers
		 * @see org.runoff.model.internal.study.StudyPackage#getNumbers()
		 * @generated
		 */
		public static final EDataType NUMBERS = eINSTANCE.getNumbers();

	}

} //StudyPackage
