/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.runoff.model.internal.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bich Row</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Formula numbers are those of Rosenlund (2012).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getRmsepLow <em>Rmsep Low</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getRmsepHigh <em>Rmsep High</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getAnalyticRmsep <em>Analytic Rmsep</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getMeanRatio <em>Mean Ratio</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getMeanRatioError <em>Mean Ratio Error</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getBias <em>Bias</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getBiasError <em>Bias Error</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getUnbiased <em>Unbiased</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getExpectedOutcome <em>Expected Outcome</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getMeanOutcome <em>Mean Outcome</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getMeanReserve <em>Mean Reserve</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getMeanPaid <em>Mean Paid</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getMeanReserveCv <em>Mean Reserve Cv</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getMeanOutcomeCv <em>Mean Outcome Cv</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getReserveDeviation <em>Reserve Deviation</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getOutcomeDeviation <em>Outcome Deviation</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getImprovedDeviation <em>Improved Deviation</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getScale <em>Scale</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getExpectedClaims <em>Expected Claims</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getRatioPercentiles <em>Ratio Percentiles</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getPercentileBounds <em>Percentile Bounds</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getRunOffMean <em>Run Off Mean</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getRunOffPercentiles <em>Run Off Percentiles</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichRow#getRunOffDistribution <em>Run Off Distribution</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getBichRow()
 * @generated
 */
public class BichRow extends PredictiveRow
{
	/**
	 * The default value of the '{@link #getRmsepLow() <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepLow()
	 * @generated
	 * @ordered
	 */
	protected static final Double RMSEP_LOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRmsepLow() <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepLow()
	 * @generated
	 * @ordered
	 */
	protected Double rmsepLow = RMSEP_LOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getRmsepHigh() <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepHigh()
	 * @generated
	 * @ordered
	 */
	protected static final Double RMSEP_HIGH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRmsepHigh() <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepHigh()
	 * @generated
	 * @ordered
	 */
	protected Double rmsepHigh = RMSEP_HIGH_EDEFAULT;

	/**
	 * The default value of the '{@link #getAnalyticRmsep() <em>Analytic Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAnalyticRmsep()
	 * @generated
	 * @ordered
	 */
	protected static final Double ANALYTIC_RMSEP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAnalyticRmsep() <em>Analytic Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAnalyticRmsep()
	 * @generated
	 * @ordered
	 */
	protected Double analyticRmsep = ANALYTIC_RMSEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeanRatio() <em>Mean Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanRatio()
	 * @generated
	 * @ordered
	 */
	protected static final Double MEAN_RATIO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeanRatio() <em>Mean Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanRatio()
	 * @generated
	 * @ordered
	 */
	protected Double meanRatio = MEAN_RATIO_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeanRatioError() <em>Mean Ratio Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanRatioError()
	 * @generated
	 * @ordered
	 */
	protected static final Double MEAN_RATIO_ERROR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeanRatioError() <em>Mean Ratio Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanRatioError()
	 * @generated
	 * @ordered
	 */
	protected Double meanRatioError = MEAN_RATIO_ERROR_EDEFAULT;

	/**
	 * The default value of the '{@link #getBias() <em>Bias</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBias()
	 * @generated
	 * @ordered
	 */
	protected static final Double BIAS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBias() <em>Bias</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBias()
	 * @generated
	 * @ordered
	 */
	protected Double bias = BIAS_EDEFAULT;

	/**
	 * The default value of the '{@link #getBiasError() <em>Bias Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiasError()
	 * @generated
	 * @ordered
	 */
	protected static final Double BIAS_ERROR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBiasError() <em>Bias Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiasError()
	 * @generated
	 * @ordered
	 */
	protected Double biasError = BIAS_ERROR_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnbiased() <em>Unbiased</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnbiased()
	 * @generated
	 * @ordered
	 */
	protected static final Boolean UNBIASED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUnbiased() <em>Unbiased</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnbiased()
	 * @generated
	 * @ordered
	 */
	protected Boolean unbiased = UNBIASED_EDEFAULT;

	/**
	 * The default value of the '{@link #getExpectedOutcome() <em>Expected Outcome</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpectedOutcome()
	 * @generated
	 * @ordered
	 */
	protected static final Double EXPECTED_OUTCOME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getExpectedOutcome() <em>Expected Outcome</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpectedOutcome()
	 * @generated
	 * @ordered
	 */
	protected Double expectedOutcome = EXPECTED_OUTCOME_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeanOutcome() <em>Mean Outcome</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanOutcome()
	 * @generated
	 * @ordered
	 */
	protected static final Double MEAN_OUTCOME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeanOutcome() <em>Mean Outcome</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanOutcome()
	 * @generated
	 * @ordered
	 */
	protected Double meanOutcome = MEAN_OUTCOME_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeanReserve() <em>Mean Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanReserve()
	 * @generated
	 * @ordered
	 */
	protected static final Double MEAN_RESERVE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeanReserve() <em>Mean Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanReserve()
	 * @generated
	 * @ordered
	 */
	protected Double meanReserve = MEAN_RESERVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeanPaid() <em>Mean Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanPaid()
	 * @generated
	 * @ordered
	 */
	protected static final Double MEAN_PAID_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeanPaid() <em>Mean Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanPaid()
	 * @generated
	 * @ordered
	 */
	protected Double meanPaid = MEAN_PAID_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeanReserveCv() <em>Mean Reserve Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanReserveCv()
	 * @generated
	 * @ordered
	 */
	protected static final Double MEAN_RESERVE_CV_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeanReserveCv() <em>Mean Reserve Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanReserveCv()
	 * @generated
	 * @ordered
	 */
	protected Double meanReserveCv = MEAN_RESERVE_CV_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeanOutcomeCv() <em>Mean Outcome Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanOutcomeCv()
	 * @generated
	 * @ordered
	 */
	protected static final Double MEAN_OUTCOME_CV_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeanOutcomeCv() <em>Mean Outcome Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeanOutcomeCv()
	 * @generated
	 * @ordered
	 */
	protected Double meanOutcomeCv = MEAN_OUTCOME_CV_EDEFAULT;

	/**
	 * The default value of the '{@link #getReserveDeviation() <em>Reserve Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserveDeviation()
	 * @generated
	 * @ordered
	 */
	protected static final Double RESERVE_DEVIATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReserveDeviation() <em>Reserve Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserveDeviation()
	 * @generated
	 * @ordered
	 */
	protected Double reserveDeviation = RESERVE_DEVIATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getOutcomeDeviation() <em>Outcome Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutcomeDeviation()
	 * @generated
	 * @ordered
	 */
	protected static final Double OUTCOME_DEVIATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOutcomeDeviation() <em>Outcome Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutcomeDeviation()
	 * @generated
	 * @ordered
	 */
	protected Double outcomeDeviation = OUTCOME_DEVIATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getImprovedDeviation() <em>Improved Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImprovedDeviation()
	 * @generated
	 * @ordered
	 */
	protected static final Double IMPROVED_DEVIATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getImprovedDeviation() <em>Improved Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImprovedDeviation()
	 * @generated
	 * @ordered
	 */
	protected Double improvedDeviation = IMPROVED_DEVIATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getScale() <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected static final Double SCALE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getScale() <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected Double scale = SCALE_EDEFAULT;

	/**
	 * The default value of the '{@link #getExpectedClaims() <em>Expected Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpectedClaims()
	 * @generated
	 * @ordered
	 */
	protected static final Double EXPECTED_CLAIMS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getExpectedClaims() <em>Expected Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpectedClaims()
	 * @generated
	 * @ordered
	 */
	protected Double expectedClaims = EXPECTED_CLAIMS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRatioPercentiles() <em>Ratio Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRatioPercentiles()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers RATIO_PERCENTILES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRatioPercentiles() <em>Ratio Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRatioPercentiles()
	 * @generated
	 * @ordered
	 */
	protected Numbers ratioPercentiles = RATIO_PERCENTILES_EDEFAULT;

	/**
	 * The default value of the '{@link #getPercentileBounds() <em>Percentile Bounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentileBounds()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers PERCENTILE_BOUNDS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPercentileBounds() <em>Percentile Bounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentileBounds()
	 * @generated
	 * @ordered
	 */
	protected Numbers percentileBounds = PERCENTILE_BOUNDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRunOffMean() <em>Run Off Mean</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffMean()
	 * @generated
	 * @ordered
	 */
	protected static final Double RUN_OFF_MEAN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRunOffMean() <em>Run Off Mean</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffMean()
	 * @generated
	 * @ordered
	 */
	protected Double runOffMean = RUN_OFF_MEAN_EDEFAULT;

	/**
	 * The default value of the '{@link #getRunOffPercentiles() <em>Run Off Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffPercentiles()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers RUN_OFF_PERCENTILES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRunOffPercentiles() <em>Run Off Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffPercentiles()
	 * @generated
	 * @ordered
	 */
	protected Numbers runOffPercentiles = RUN_OFF_PERCENTILES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRunOffDistribution() <em>Run Off Distribution</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffDistribution()
	 * @generated
	 * @ordered
	 */
	protected Distribution runOffDistribution;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BichRow()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.BICH_ROW;
	}

	/**
	 * Returns the value of the '<em><b>Rmsep Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lower end of the root MSEP's 95% interval (6.5).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rmsep Low</em>' attribute.
	 * @see #setRmsepLow(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_RmsepLow()
	 * @generated
	 */
	public Double getRmsepLow()
	{
		return rmsepLow;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getRmsepLow <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRmsepLow the new value of the '<em>Rmsep Low</em>' attribute.
	 * @see #getRmsepLow()
	 * @generated
	 */
	public void setRmsepLow(Double newRmsepLow)
	{
		Double oldRmsepLow = rmsepLow;
		rmsepLow = newRmsepLow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__RMSEP_LOW, oldRmsepLow, rmsepLow));
	}

	/**
	 * Returns the value of the '<em><b>Rmsep High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rmsep High</em>' attribute.
	 * @see #setRmsepHigh(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_RmsepHigh()
	 * @generated
	 */
	public Double getRmsepHigh()
	{
		return rmsepHigh;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getRmsepHigh <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRmsepHigh the new value of the '<em>Rmsep High</em>' attribute.
	 * @see #getRmsepHigh()
	 * @generated
	 */
	public void setRmsepHigh(Double newRmsepHigh)
	{
		Double oldRmsepHigh = rmsepHigh;
		rmsepHigh = newRmsepHigh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__RMSEP_HIGH, oldRmsepHigh, rmsepHigh));
	}

	/**
	 * Returns the value of the '<em><b>Analytic Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The method's own formula, where it has one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Analytic Rmsep</em>' attribute.
	 * @see #setAnalyticRmsep(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_AnalyticRmsep()
	 * @generated
	 */
	public Double getAnalyticRmsep()
	{
		return analyticRmsep;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getAnalyticRmsep <em>Analytic Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAnalyticRmsep the new value of the '<em>Analytic Rmsep</em>' attribute.
	 * @see #getAnalyticRmsep()
	 * @generated
	 */
	public void setAnalyticRmsep(Double newAnalyticRmsep)
	{
		Double oldAnalyticRmsep = analyticRmsep;
		analyticRmsep = newAnalyticRmsep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__ANALYTIC_RMSEP, oldAnalyticRmsep, analyticRmsep));
	}

	/**
	 * Returns the value of the '<em><b>Mean Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mean of outcome over reserve, Q (6.13). Absent where the reserve is near zero.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mean Ratio</em>' attribute.
	 * @see #setMeanRatio(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_MeanRatio()
	 * @generated
	 */
	public Double getMeanRatio()
	{
		return meanRatio;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getMeanRatio <em>Mean Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMeanRatio the new value of the '<em>Mean Ratio</em>' attribute.
	 * @see #getMeanRatio()
	 * @generated
	 */
	public void setMeanRatio(Double newMeanRatio)
	{
		Double oldMeanRatio = meanRatio;
		meanRatio = newMeanRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__MEAN_RATIO, oldMeanRatio, meanRatio));
	}

	/**
	 * Returns the value of the '<em><b>Mean Ratio Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its standard error (6.14), as a fraction.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mean Ratio Error</em>' attribute.
	 * @see #setMeanRatioError(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_MeanRatioError()
	 * @generated
	 */
	public Double getMeanRatioError()
	{
		return meanRatioError;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getMeanRatioError <em>Mean Ratio Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMeanRatioError the new value of the '<em>Mean Ratio Error</em>' attribute.
	 * @see #getMeanRatioError()
	 * @generated
	 */
	public void setMeanRatioError(Double newMeanRatioError)
	{
		Double oldMeanRatioError = meanRatioError;
		meanRatioError = newMeanRatioError;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__MEAN_RATIO_ERROR, oldMeanRatioError, meanRatioError));
	}

	/**
	 * Returns the value of the '<em><b>Bias</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mean of outcome less reserve, at the portfolio's prices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bias</em>' attribute.
	 * @see #setBias(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_Bias()
	 * @generated
	 */
	public Double getBias()
	{
		return bias;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getBias <em>Bias</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBias the new value of the '<em>Bias</em>' attribute.
	 * @see #getBias()
	 * @generated
	 */
	public void setBias(Double newBias)
	{
		Double oldBias = bias;
		bias = newBias;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__BIAS, oldBias, bias));
	}

	/**
	 * Returns the value of the '<em><b>Bias Error</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its standard error.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bias Error</em>' attribute.
	 * @see #setBiasError(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_BiasError()
	 * @generated
	 */
	public Double getBiasError()
	{
		return biasError;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getBiasError <em>Bias Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBiasError the new value of the '<em>Bias Error</em>' attribute.
	 * @see #getBiasError()
	 * @generated
	 */
	public void setBiasError(Double newBiasError)
	{
		Double oldBiasError = biasError;
		biasError = newBiasError;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__BIAS_ERROR, oldBiasError, biasError));
	}

	/**
	 * Returns the value of the '<em><b>Unbiased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether H0 is accepted at 95%: the reserve is the mean of the outcome.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unbiased</em>' attribute.
	 * @see #setUnbiased(Boolean)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_Unbiased()
	 * @generated
	 */
	public Boolean getUnbiased()
	{
		return unbiased;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getUnbiased <em>Unbiased</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newUnbiased the new value of the '<em>Unbiased</em>' attribute.
	 * @see #getUnbiased()
	 * @generated
	 */
	public void setUnbiased(Boolean newUnbiased)
	{
		Boolean oldUnbiased = unbiased;
		unbiased = newUnbiased;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__UNBIASED, oldUnbiased, unbiased));
	}

	/**
	 * Returns the value of the '<em><b>Expected Outcome</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the mean outcome converges to (B.2), at the images' prices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Expected Outcome</em>' attribute.
	 * @see #setExpectedOutcome(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_ExpectedOutcome()
	 * @generated
	 */
	public Double getExpectedOutcome()
	{
		return expectedOutcome;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getExpectedOutcome <em>Expected Outcome</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newExpectedOutcome the new value of the '<em>Expected Outcome</em>' attribute.
	 * @see #getExpectedOutcome()
	 * @generated
	 */
	public void setExpectedOutcome(Double newExpectedOutcome)
	{
		Double oldExpectedOutcome = expectedOutcome;
		expectedOutcome = newExpectedOutcome;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__EXPECTED_OUTCOME, oldExpectedOutcome, expectedOutcome));
	}

	/**
	 * Returns the value of the '<em><b>Mean Outcome</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mean outcome in the images (6.8), at the images' prices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mean Outcome</em>' attribute.
	 * @see #setMeanOutcome(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_MeanOutcome()
	 * @generated
	 */
	public Double getMeanOutcome()
	{
		return meanOutcome;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getMeanOutcome <em>Mean Outcome</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMeanOutcome the new value of the '<em>Mean Outcome</em>' attribute.
	 * @see #getMeanOutcome()
	 * @generated
	 */
	public void setMeanOutcome(Double newMeanOutcome)
	{
		Double oldMeanOutcome = meanOutcome;
		meanOutcome = newMeanOutcome;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__MEAN_OUTCOME, oldMeanOutcome, meanOutcome));
	}

	/**
	 * Returns the value of the '<em><b>Mean Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mean reserve in the images (6.7), at the images' prices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mean Reserve</em>' attribute.
	 * @see #setMeanReserve(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_MeanReserve()
	 * @generated
	 */
	public Double getMeanReserve()
	{
		return meanReserve;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getMeanReserve <em>Mean Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMeanReserve the new value of the '<em>Mean Reserve</em>' attribute.
	 * @see #getMeanReserve()
	 * @generated
	 */
	public void setMeanReserve(Double newMeanReserve)
	{
		Double oldMeanReserve = meanReserve;
		meanReserve = newMeanReserve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__MEAN_RESERVE, oldMeanReserve, meanReserve));
	}

	/**
	 * Returns the value of the '<em><b>Mean Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the mean image has paid (6.6), at the images' prices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mean Paid</em>' attribute.
	 * @see #setMeanPaid(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_MeanPaid()
	 * @generated
	 */
	public Double getMeanPaid()
	{
		return meanPaid;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getMeanPaid <em>Mean Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMeanPaid the new value of the '<em>Mean Paid</em>' attribute.
	 * @see #getMeanPaid()
	 * @generated
	 */
	public void setMeanPaid(Double newMeanPaid)
	{
		Double oldMeanPaid = meanPaid;
		meanPaid = newMeanPaid;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__MEAN_PAID, oldMeanPaid, meanPaid));
	}

	/**
	 * Returns the value of the '<em><b>Mean Reserve Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The relative standard error of the mean reserve (6.11), as a fraction.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mean Reserve Cv</em>' attribute.
	 * @see #setMeanReserveCv(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_MeanReserveCv()
	 * @generated
	 */
	public Double getMeanReserveCv()
	{
		return meanReserveCv;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getMeanReserveCv <em>Mean Reserve Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMeanReserveCv the new value of the '<em>Mean Reserve Cv</em>' attribute.
	 * @see #getMeanReserveCv()
	 * @generated
	 */
	public void setMeanReserveCv(Double newMeanReserveCv)
	{
		Double oldMeanReserveCv = meanReserveCv;
		meanReserveCv = newMeanReserveCv;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__MEAN_RESERVE_CV, oldMeanReserveCv, meanReserveCv));
	}

	/**
	 * Returns the value of the '<em><b>Mean Outcome Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * That of the mean outcome (6.12).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mean Outcome Cv</em>' attribute.
	 * @see #setMeanOutcomeCv(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_MeanOutcomeCv()
	 * @generated
	 */
	public Double getMeanOutcomeCv()
	{
		return meanOutcomeCv;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getMeanOutcomeCv <em>Mean Outcome Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMeanOutcomeCv the new value of the '<em>Mean Outcome Cv</em>' attribute.
	 * @see #getMeanOutcomeCv()
	 * @generated
	 */
	public void setMeanOutcomeCv(Double newMeanOutcomeCv)
	{
		Double oldMeanOutcomeCv = meanOutcomeCv;
		meanOutcomeCv = newMeanOutcomeCv;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__MEAN_OUTCOME_CV, oldMeanOutcomeCv, meanOutcomeCv));
	}

	/**
	 * Returns the value of the '<em><b>Reserve Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of the images' reserves (6.9).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reserve Deviation</em>' attribute.
	 * @see #setReserveDeviation(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_ReserveDeviation()
	 * @generated
	 */
	public Double getReserveDeviation()
	{
		return reserveDeviation;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getReserveDeviation <em>Reserve Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReserveDeviation the new value of the '<em>Reserve Deviation</em>' attribute.
	 * @see #getReserveDeviation()
	 * @generated
	 */
	public void setReserveDeviation(Double newReserveDeviation)
	{
		Double oldReserveDeviation = reserveDeviation;
		reserveDeviation = newReserveDeviation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__RESERVE_DEVIATION, oldReserveDeviation, reserveDeviation));
	}

	/**
	 * Returns the value of the '<em><b>Outcome Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of the images' outcomes (6.10).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Outcome Deviation</em>' attribute.
	 * @see #setOutcomeDeviation(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_OutcomeDeviation()
	 * @generated
	 */
	public Double getOutcomeDeviation()
	{
		return outcomeDeviation;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getOutcomeDeviation <em>Outcome Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newOutcomeDeviation the new value of the '<em>Outcome Deviation</em>' attribute.
	 * @see #getOutcomeDeviation()
	 * @generated
	 */
	public void setOutcomeDeviation(Double newOutcomeDeviation)
	{
		Double oldOutcomeDeviation = outcomeDeviation;
		outcomeDeviation = newOutcomeDeviation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__OUTCOME_DEVIATION, oldOutcomeDeviation, outcomeDeviation));
	}

	/**
	 * Returns the value of the '<em><b>Improved Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The deviation of section B.3.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Improved Deviation</em>' attribute.
	 * @see #setImprovedDeviation(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_ImprovedDeviation()
	 * @generated
	 */
	public Double getImprovedDeviation()
	{
		return improvedDeviation;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getImprovedDeviation <em>Improved Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newImprovedDeviation the new value of the '<em>Improved Deviation</em>' attribute.
	 * @see #getImprovedDeviation()
	 * @generated
	 */
	public void setImprovedDeviation(Double newImprovedDeviation)
	{
		Double oldImprovedDeviation = improvedDeviation;
		improvedDeviation = newImprovedDeviation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__IMPROVED_DEVIATION, oldImprovedDeviation, improvedDeviation));
	}

	/**
	 * Returns the value of the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The factor from the images' prices to the portfolio's, (6.2) or (6.3).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scale</em>' attribute.
	 * @see #setScale(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_Scale()
	 * @generated
	 */
	public Double getScale()
	{
		return scale;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getScale <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newScale the new value of the '<em>Scale</em>' attribute.
	 * @see #getScale()
	 * @generated
	 */
	public void setScale(Double newScale)
	{
		Double oldScale = scale;
		scale = newScale;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__SCALE, oldScale, scale));
	}

	/**
	 * Returns the value of the '<em><b>Expected Claims</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The predicted final number of claims (3.2).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Expected Claims</em>' attribute.
	 * @see #setExpectedClaims(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_ExpectedClaims()
	 * @generated
	 */
	public Double getExpectedClaims()
	{
		return expectedClaims;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getExpectedClaims <em>Expected Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newExpectedClaims the new value of the '<em>Expected Claims</em>' attribute.
	 * @see #getExpectedClaims()
	 * @generated
	 */
	public void setExpectedClaims(Double newExpectedClaims)
	{
		Double oldExpectedClaims = expectedClaims;
		expectedClaims = newExpectedClaims;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__EXPECTED_CLAIMS, oldExpectedClaims, expectedClaims));
	}

	/**
	 * Returns the value of the '<em><b>Ratio Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of Q, at the levels of the percentiles.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ratio Percentiles</em>' attribute.
	 * @see #setRatioPercentiles(Numbers)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_RatioPercentiles()
	 * @generated
	 */
	public Numbers getRatioPercentiles()
	{
		return ratioPercentiles;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getRatioPercentiles <em>Ratio Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRatioPercentiles the new value of the '<em>Ratio Percentiles</em>' attribute.
	 * @see #getRatioPercentiles()
	 * @generated
	 */
	public void setRatioPercentiles(Numbers newRatioPercentiles)
	{
		Numbers oldRatioPercentiles = ratioPercentiles;
		ratioPercentiles = newRatioPercentiles;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__RATIO_PERCENTILES, oldRatioPercentiles, ratioPercentiles));
	}

	/**
	 * Returns the value of the '<em><b>Percentile Bounds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An upper 95% confidence bound for each percentile. NaN where B is too small for one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Percentile Bounds</em>' attribute.
	 * @see #setPercentileBounds(Numbers)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_PercentileBounds()
	 * @generated
	 */
	public Numbers getPercentileBounds()
	{
		return percentileBounds;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getPercentileBounds <em>Percentile Bounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPercentileBounds the new value of the '<em>Percentile Bounds</em>' attribute.
	 * @see #getPercentileBounds()
	 * @generated
	 */
	public void setPercentileBounds(Numbers newPercentileBounds)
	{
		Numbers oldPercentileBounds = percentileBounds;
		percentileBounds = newPercentileBounds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__PERCENTILE_BOUNDS, oldPercentileBounds, percentileBounds));
	}

	/**
	 * Returns the value of the '<em><b>Run Off Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mean run-off loss: payments over the horizon, plus the reserve then, less the reserve now.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run Off Mean</em>' attribute.
	 * @see #setRunOffMean(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_RunOffMean()
	 * @generated
	 */
	public Double getRunOffMean()
	{
		return runOffMean;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getRunOffMean <em>Run Off Mean</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRunOffMean the new value of the '<em>Run Off Mean</em>' attribute.
	 * @see #getRunOffMean()
	 * @generated
	 */
	public void setRunOffMean(Double newRunOffMean)
	{
		Double oldRunOffMean = runOffMean;
		runOffMean = newRunOffMean;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__RUN_OFF_MEAN, oldRunOffMean, runOffMean));
	}

	/**
	 * Returns the value of the '<em><b>Run Off Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the run-off loss, at the levels of the percentiles.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run Off Percentiles</em>' attribute.
	 * @see #setRunOffPercentiles(Numbers)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_RunOffPercentiles()
	 * @generated
	 */
	public Numbers getRunOffPercentiles()
	{
		return runOffPercentiles;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getRunOffPercentiles <em>Run Off Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRunOffPercentiles the new value of the '<em>Run Off Percentiles</em>' attribute.
	 * @see #getRunOffPercentiles()
	 * @generated
	 */
	public void setRunOffPercentiles(Numbers newRunOffPercentiles)
	{
		Numbers oldRunOffPercentiles = runOffPercentiles;
		runOffPercentiles = newRunOffPercentiles;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__RUN_OFF_PERCENTILES, oldRunOffPercentiles, runOffPercentiles));
	}

	/**
	 * Returns the value of the '<em><b>Run Off Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Run Off Distribution</em>' containment reference.
	 * @see #setRunOffDistribution(Distribution)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichRow_RunOffDistribution()
	 * @generated
	 */
	public Distribution getRunOffDistribution()
	{
		return runOffDistribution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRunOffDistribution(Distribution newRunOffDistribution, NotificationChain msgs)
	{
		Distribution oldRunOffDistribution = runOffDistribution;
		runOffDistribution = newRunOffDistribution;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION, oldRunOffDistribution, newRunOffDistribution);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichRow#getRunOffDistribution <em>Run Off Distribution</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRunOffDistribution the new value of the '<em>Run Off Distribution</em>' containment reference.
	 * @see #getRunOffDistribution()
	 * @generated
	 */
	public void setRunOffDistribution(Distribution newRunOffDistribution)
	{
		if (newRunOffDistribution != runOffDistribution)
		{
			NotificationChain msgs = null;
			if (runOffDistribution != null)
				msgs = runOffDistribution.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION, null, msgs);
			if (newRunOffDistribution != null)
				msgs = newRunOffDistribution.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION, null, msgs);
			msgs = basicSetRunOffDistribution(newRunOffDistribution, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION, newRunOffDistribution, newRunOffDistribution));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION:
				return basicSetRunOffDistribution(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_ROW__RMSEP_LOW:
				return getRmsepLow();
			case StudyPackage.BICH_ROW__RMSEP_HIGH:
				return getRmsepHigh();
			case StudyPackage.BICH_ROW__ANALYTIC_RMSEP:
				return getAnalyticRmsep();
			case StudyPackage.BICH_ROW__MEAN_RATIO:
				return getMeanRatio();
			case StudyPackage.BICH_ROW__MEAN_RATIO_ERROR:
				return getMeanRatioError();
			case StudyPackage.BICH_ROW__BIAS:
				return getBias();
			case StudyPackage.BICH_ROW__BIAS_ERROR:
				return getBiasError();
			case StudyPackage.BICH_ROW__UNBIASED:
				return getUnbiased();
			case StudyPackage.BICH_ROW__EXPECTED_OUTCOME:
				return getExpectedOutcome();
			case StudyPackage.BICH_ROW__MEAN_OUTCOME:
				return getMeanOutcome();
			case StudyPackage.BICH_ROW__MEAN_RESERVE:
				return getMeanReserve();
			case StudyPackage.BICH_ROW__MEAN_PAID:
				return getMeanPaid();
			case StudyPackage.BICH_ROW__MEAN_RESERVE_CV:
				return getMeanReserveCv();
			case StudyPackage.BICH_ROW__MEAN_OUTCOME_CV:
				return getMeanOutcomeCv();
			case StudyPackage.BICH_ROW__RESERVE_DEVIATION:
				return getReserveDeviation();
			case StudyPackage.BICH_ROW__OUTCOME_DEVIATION:
				return getOutcomeDeviation();
			case StudyPackage.BICH_ROW__IMPROVED_DEVIATION:
				return getImprovedDeviation();
			case StudyPackage.BICH_ROW__SCALE:
				return getScale();
			case StudyPackage.BICH_ROW__EXPECTED_CLAIMS:
				return getExpectedClaims();
			case StudyPackage.BICH_ROW__RATIO_PERCENTILES:
				return getRatioPercentiles();
			case StudyPackage.BICH_ROW__PERCENTILE_BOUNDS:
				return getPercentileBounds();
			case StudyPackage.BICH_ROW__RUN_OFF_MEAN:
				return getRunOffMean();
			case StudyPackage.BICH_ROW__RUN_OFF_PERCENTILES:
				return getRunOffPercentiles();
			case StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION:
				return getRunOffDistribution();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_ROW__RMSEP_LOW:
				setRmsepLow((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__RMSEP_HIGH:
				setRmsepHigh((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__ANALYTIC_RMSEP:
				setAnalyticRmsep((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__MEAN_RATIO:
				setMeanRatio((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__MEAN_RATIO_ERROR:
				setMeanRatioError((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__BIAS:
				setBias((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__BIAS_ERROR:
				setBiasError((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__UNBIASED:
				setUnbiased((Boolean)newValue);
				return;
			case StudyPackage.BICH_ROW__EXPECTED_OUTCOME:
				setExpectedOutcome((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__MEAN_OUTCOME:
				setMeanOutcome((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__MEAN_RESERVE:
				setMeanReserve((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__MEAN_PAID:
				setMeanPaid((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__MEAN_RESERVE_CV:
				setMeanReserveCv((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__MEAN_OUTCOME_CV:
				setMeanOutcomeCv((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__RESERVE_DEVIATION:
				setReserveDeviation((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__OUTCOME_DEVIATION:
				setOutcomeDeviation((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__IMPROVED_DEVIATION:
				setImprovedDeviation((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__SCALE:
				setScale((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__EXPECTED_CLAIMS:
				setExpectedClaims((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__RATIO_PERCENTILES:
				setRatioPercentiles((Numbers)newValue);
				return;
			case StudyPackage.BICH_ROW__PERCENTILE_BOUNDS:
				setPercentileBounds((Numbers)newValue);
				return;
			case StudyPackage.BICH_ROW__RUN_OFF_MEAN:
				setRunOffMean((Double)newValue);
				return;
			case StudyPackage.BICH_ROW__RUN_OFF_PERCENTILES:
				setRunOffPercentiles((Numbers)newValue);
				return;
			case StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION:
				setRunOffDistribution((Distribution)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_ROW__RMSEP_LOW:
				setRmsepLow(RMSEP_LOW_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__RMSEP_HIGH:
				setRmsepHigh(RMSEP_HIGH_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__ANALYTIC_RMSEP:
				setAnalyticRmsep(ANALYTIC_RMSEP_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__MEAN_RATIO:
				setMeanRatio(MEAN_RATIO_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__MEAN_RATIO_ERROR:
				setMeanRatioError(MEAN_RATIO_ERROR_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__BIAS:
				setBias(BIAS_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__BIAS_ERROR:
				setBiasError(BIAS_ERROR_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__UNBIASED:
				setUnbiased(UNBIASED_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__EXPECTED_OUTCOME:
				setExpectedOutcome(EXPECTED_OUTCOME_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__MEAN_OUTCOME:
				setMeanOutcome(MEAN_OUTCOME_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__MEAN_RESERVE:
				setMeanReserve(MEAN_RESERVE_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__MEAN_PAID:
				setMeanPaid(MEAN_PAID_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__MEAN_RESERVE_CV:
				setMeanReserveCv(MEAN_RESERVE_CV_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__MEAN_OUTCOME_CV:
				setMeanOutcomeCv(MEAN_OUTCOME_CV_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__RESERVE_DEVIATION:
				setReserveDeviation(RESERVE_DEVIATION_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__OUTCOME_DEVIATION:
				setOutcomeDeviation(OUTCOME_DEVIATION_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__IMPROVED_DEVIATION:
				setImprovedDeviation(IMPROVED_DEVIATION_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__SCALE:
				setScale(SCALE_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__EXPECTED_CLAIMS:
				setExpectedClaims(EXPECTED_CLAIMS_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__RATIO_PERCENTILES:
				setRatioPercentiles(RATIO_PERCENTILES_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__PERCENTILE_BOUNDS:
				setPercentileBounds(PERCENTILE_BOUNDS_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__RUN_OFF_MEAN:
				setRunOffMean(RUN_OFF_MEAN_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__RUN_OFF_PERCENTILES:
				setRunOffPercentiles(RUN_OFF_PERCENTILES_EDEFAULT);
				return;
			case StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION:
				setRunOffDistribution((Distribution)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BICH_ROW__RMSEP_LOW:
				return RMSEP_LOW_EDEFAULT == null ? rmsepLow != null : !RMSEP_LOW_EDEFAULT.equals(rmsepLow);
			case StudyPackage.BICH_ROW__RMSEP_HIGH:
				return RMSEP_HIGH_EDEFAULT == null ? rmsepHigh != null : !RMSEP_HIGH_EDEFAULT.equals(rmsepHigh);
			case StudyPackage.BICH_ROW__ANALYTIC_RMSEP:
				return ANALYTIC_RMSEP_EDEFAULT == null ? analyticRmsep != null : !ANALYTIC_RMSEP_EDEFAULT.equals(analyticRmsep);
			case StudyPackage.BICH_ROW__MEAN_RATIO:
				return MEAN_RATIO_EDEFAULT == null ? meanRatio != null : !MEAN_RATIO_EDEFAULT.equals(meanRatio);
			case StudyPackage.BICH_ROW__MEAN_RATIO_ERROR:
				return MEAN_RATIO_ERROR_EDEFAULT == null ? meanRatioError != null : !MEAN_RATIO_ERROR_EDEFAULT.equals(meanRatioError);
			case StudyPackage.BICH_ROW__BIAS:
				return BIAS_EDEFAULT == null ? bias != null : !BIAS_EDEFAULT.equals(bias);
			case StudyPackage.BICH_ROW__BIAS_ERROR:
				return BIAS_ERROR_EDEFAULT == null ? biasError != null : !BIAS_ERROR_EDEFAULT.equals(biasError);
			case StudyPackage.BICH_ROW__UNBIASED:
				return UNBIASED_EDEFAULT == null ? unbiased != null : !UNBIASED_EDEFAULT.equals(unbiased);
			case StudyPackage.BICH_ROW__EXPECTED_OUTCOME:
				return EXPECTED_OUTCOME_EDEFAULT == null ? expectedOutcome != null : !EXPECTED_OUTCOME_EDEFAULT.equals(expectedOutcome);
			case StudyPackage.BICH_ROW__MEAN_OUTCOME:
				return MEAN_OUTCOME_EDEFAULT == null ? meanOutcome != null : !MEAN_OUTCOME_EDEFAULT.equals(meanOutcome);
			case StudyPackage.BICH_ROW__MEAN_RESERVE:
				return MEAN_RESERVE_EDEFAULT == null ? meanReserve != null : !MEAN_RESERVE_EDEFAULT.equals(meanReserve);
			case StudyPackage.BICH_ROW__MEAN_PAID:
				return MEAN_PAID_EDEFAULT == null ? meanPaid != null : !MEAN_PAID_EDEFAULT.equals(meanPaid);
			case StudyPackage.BICH_ROW__MEAN_RESERVE_CV:
				return MEAN_RESERVE_CV_EDEFAULT == null ? meanReserveCv != null : !MEAN_RESERVE_CV_EDEFAULT.equals(meanReserveCv);
			case StudyPackage.BICH_ROW__MEAN_OUTCOME_CV:
				return MEAN_OUTCOME_CV_EDEFAULT == null ? meanOutcomeCv != null : !MEAN_OUTCOME_CV_EDEFAULT.equals(meanOutcomeCv);
			case StudyPackage.BICH_ROW__RESERVE_DEVIATION:
				return RESERVE_DEVIATION_EDEFAULT == null ? reserveDeviation != null : !RESERVE_DEVIATION_EDEFAULT.equals(reserveDeviation);
			case StudyPackage.BICH_ROW__OUTCOME_DEVIATION:
				return OUTCOME_DEVIATION_EDEFAULT == null ? outcomeDeviation != null : !OUTCOME_DEVIATION_EDEFAULT.equals(outcomeDeviation);
			case StudyPackage.BICH_ROW__IMPROVED_DEVIATION:
				return IMPROVED_DEVIATION_EDEFAULT == null ? improvedDeviation != null : !IMPROVED_DEVIATION_EDEFAULT.equals(improvedDeviation);
			case StudyPackage.BICH_ROW__SCALE:
				return SCALE_EDEFAULT == null ? scale != null : !SCALE_EDEFAULT.equals(scale);
			case StudyPackage.BICH_ROW__EXPECTED_CLAIMS:
				return EXPECTED_CLAIMS_EDEFAULT == null ? expectedClaims != null : !EXPECTED_CLAIMS_EDEFAULT.equals(expectedClaims);
			case StudyPackage.BICH_ROW__RATIO_PERCENTILES:
				return RATIO_PERCENTILES_EDEFAULT == null ? ratioPercentiles != null : !RATIO_PERCENTILES_EDEFAULT.equals(ratioPercentiles);
			case StudyPackage.BICH_ROW__PERCENTILE_BOUNDS:
				return PERCENTILE_BOUNDS_EDEFAULT == null ? percentileBounds != null : !PERCENTILE_BOUNDS_EDEFAULT.equals(percentileBounds);
			case StudyPackage.BICH_ROW__RUN_OFF_MEAN:
				return RUN_OFF_MEAN_EDEFAULT == null ? runOffMean != null : !RUN_OFF_MEAN_EDEFAULT.equals(runOffMean);
			case StudyPackage.BICH_ROW__RUN_OFF_PERCENTILES:
				return RUN_OFF_PERCENTILES_EDEFAULT == null ? runOffPercentiles != null : !RUN_OFF_PERCENTILES_EDEFAULT.equals(runOffPercentiles);
			case StudyPackage.BICH_ROW__RUN_OFF_DISTRIBUTION:
				return runOffDistribution != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (rmsepLow: ");
		result.append(rmsepLow);
		result.append(", rmsepHigh: ");
		result.append(rmsepHigh);
		result.append(", analyticRmsep: ");
		result.append(analyticRmsep);
		result.append(", meanRatio: ");
		result.append(meanRatio);
		result.append(", meanRatioError: ");
		result.append(meanRatioError);
		result.append(", bias: ");
		result.append(bias);
		result.append(", biasError: ");
		result.append(biasError);
		result.append(", unbiased: ");
		result.append(unbiased);
		result.append(", expectedOutcome: ");
		result.append(expectedOutcome);
		result.append(", meanOutcome: ");
		result.append(meanOutcome);
		result.append(", meanReserve: ");
		result.append(meanReserve);
		result.append(", meanPaid: ");
		result.append(meanPaid);
		result.append(", meanReserveCv: ");
		result.append(meanReserveCv);
		result.append(", meanOutcomeCv: ");
		result.append(meanOutcomeCv);
		result.append(", reserveDeviation: ");
		result.append(reserveDeviation);
		result.append(", outcomeDeviation: ");
		result.append(outcomeDeviation);
		result.append(", improvedDeviation: ");
		result.append(improvedDeviation);
		result.append(", scale: ");
		result.append(scale);
		result.append(", expectedClaims: ");
		result.append(expectedClaims);
		result.append(", ratioPercentiles: ");
		result.append(ratioPercentiles);
		result.append(", percentileBounds: ");
		result.append(percentileBounds);
		result.append(", runOffMean: ");
		result.append(runOffMean);
		result.append(", runOffPercentiles: ");
		result.append(runOffPercentiles);
		result.append(')');
		return result.toString();
	}

} // BichRow
