/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bich Options</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How BICH draws its images (Rosenlund 2012).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#getRepetitions <em>Repetitions</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#getTargetPrecision <em>Target Precision</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#getMaxRepetitions <em>Max Repetitions</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#isFixedReportCounts <em>Fixed Report Counts</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#getLowerBound <em>Lower Bound</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#getUpperBound <em>Upper Bound</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#getPriorCv <em>Prior Cv</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#isOneYear <em>One Year</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BichOptions#getRunOffPeriods <em>Run Off Periods</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions()
 * @generated
 */
public class BichOptions extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected static final int REPETITIONS_EDEFAULT = 2000;

	/**
	 * The cached value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected int repetitions = REPETITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 1L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getTargetPrecision() <em>Target Precision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetPrecision()
	 * @generated
	 * @ordered
	 */
	protected static final Double TARGET_PRECISION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTargetPrecision() <em>Target Precision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetPrecision()
	 * @generated
	 * @ordered
	 */
	protected Double targetPrecision = TARGET_PRECISION_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxRepetitions() <em>Max Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxRepetitions()
	 * @generated
	 * @ordered
	 */
	protected static final int MAX_REPETITIONS_EDEFAULT = 100000;

	/**
	 * The cached value of the '{@link #getMaxRepetitions() <em>Max Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxRepetitions()
	 * @generated
	 * @ordered
	 */
	protected int maxRepetitions = MAX_REPETITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #isFixedReportCounts() <em>Fixed Report Counts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFixedReportCounts()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FIXED_REPORT_COUNTS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isFixedReportCounts() <em>Fixed Report Counts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFixedReportCounts()
	 * @generated
	 * @ordered
	 */
	protected boolean fixedReportCounts = FIXED_REPORT_COUNTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getLowerBound() <em>Lower Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowerBound()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOWER_BOUND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowerBound() <em>Lower Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowerBound()
	 * @generated
	 * @ordered
	 */
	protected Double lowerBound = LOWER_BOUND_EDEFAULT;

	/**
	 * The default value of the '{@link #getUpperBound() <em>Upper Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpperBound()
	 * @generated
	 * @ordered
	 */
	protected static final Double UPPER_BOUND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUpperBound() <em>Upper Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpperBound()
	 * @generated
	 * @ordered
	 */
	protected Double upperBound = UPPER_BOUND_EDEFAULT;

	/**
	 * The default value of the '{@link #getPriorCv() <em>Prior Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPriorCv()
	 * @generated
	 * @ordered
	 */
	protected static final double PRIOR_CV_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPriorCv() <em>Prior Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPriorCv()
	 * @generated
	 * @ordered
	 */
	protected double priorCv = PRIOR_CV_EDEFAULT;

	/**
	 * The default value of the '{@link #isOneYear() <em>One Year</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOneYear()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ONE_YEAR_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOneYear() <em>One Year</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOneYear()
	 * @generated
	 * @ordered
	 */
	protected boolean oneYear = ONE_YEAR_EDEFAULT;

	/**
	 * The default value of the '{@link #getRunOffPeriods() <em>Run Off Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffPeriods()
	 * @generated
	 * @ordered
	 */
	protected static final Integer RUN_OFF_PERIODS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRunOffPeriods() <em>Run Off Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunOffPeriods()
	 * @generated
	 * @ordered
	 */
	protected Integer runOffPeriods = RUN_OFF_PERIODS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BichOptions()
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
		return StudyPackage.Literals.BICH_OPTIONS;
	}

	/**
	 * Returns the value of the '<em><b>Repetitions</b></em>' attribute.
	 * The default value is <code>"2000"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of images used, B. With a target precision it is the least that are drawn.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Repetitions</em>' attribute.
	 * @see #setRepetitions(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_Repetitions()
	 * @generated
	 */
	public int getRepetitions()
	{
		return repetitions;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#getRepetitions <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRepetitions the new value of the '<em>Repetitions</em>' attribute.
	 * @see #getRepetitions()
	 * @generated
	 */
	public void setRepetitions(int newRepetitions)
	{
		int oldRepetitions = repetitions;
		repetitions = newRepetitions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__REPETITIONS, oldRepetitions, repetitions));
	}

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_Seed()
	 * @generated
	 */
	public long getSeed()
	{
		return seed;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSeed the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	public void setSeed(long newSeed)
	{
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__SEED, oldSeed, seed));
	}

	/**
	 * Returns the value of the '<em><b>Target Precision</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Go on until each total root MSEP's 95% interval is within this fraction of it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Precision</em>' attribute.
	 * @see #setTargetPrecision(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_TargetPrecision()
	 * @generated
	 */
	public Double getTargetPrecision()
	{
		return targetPrecision;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#getTargetPrecision <em>Target Precision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTargetPrecision the new value of the '<em>Target Precision</em>' attribute.
	 * @see #getTargetPrecision()
	 * @generated
	 */
	public void setTargetPrecision(Double newTargetPrecision)
	{
		Double oldTargetPrecision = targetPrecision;
		targetPrecision = newTargetPrecision;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__TARGET_PRECISION, oldTargetPrecision, targetPrecision));
	}

	/**
	 * Returns the value of the '<em><b>Max Repetitions</b></em>' attribute.
	 * The default value is <code>"100000"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where a run ends when it has not reached its target precision.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Repetitions</em>' attribute.
	 * @see #setMaxRepetitions(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_MaxRepetitions()
	 * @generated
	 */
	public int getMaxRepetitions()
	{
		return maxRepetitions;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#getMaxRepetitions <em>Max Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMaxRepetitions the new value of the '<em>Max Repetitions</em>' attribute.
	 * @see #getMaxRepetitions()
	 * @generated
	 */
	public void setMaxRepetitions(int newMaxRepetitions)
	{
		int oldMaxRepetitions = maxRepetitions;
		maxRepetitions = newMaxRepetitions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__MAX_REPETITIONS, oldMaxRepetitions, maxRepetitions));
	}

	/**
	 * Returns the value of the '<em><b>Fixed Report Counts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether each image has the portfolio's own report counts (section 4.2).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fixed Report Counts</em>' attribute.
	 * @see #setFixedReportCounts(boolean)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_FixedReportCounts()
	 * @generated
	 */
	public boolean isFixedReportCounts()
	{
		return fixedReportCounts;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#isFixedReportCounts <em>Fixed Report Counts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFixedReportCounts the new value of the '<em>Fixed Report Counts</em>' attribute.
	 * @see #isFixedReportCounts()
	 * @generated
	 */
	public void setFixedReportCounts(boolean newFixedReportCounts)
	{
		boolean oldFixedReportCounts = fixedReportCounts;
		fixedReportCounts = newFixedReportCounts;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__FIXED_REPORT_COUNTS, oldFixedReportCounts, fixedReportCounts));
	}

	/**
	 * Returns the value of the '<em><b>Lower Bound</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * b1 of section 4.1: an image is used only when its reserves are within b1 and b2 times their means.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lower Bound</em>' attribute.
	 * @see #setLowerBound(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_LowerBound()
	 * @generated
	 */
	public Double getLowerBound()
	{
		return lowerBound;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#getLowerBound <em>Lower Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLowerBound the new value of the '<em>Lower Bound</em>' attribute.
	 * @see #getLowerBound()
	 * @generated
	 */
	public void setLowerBound(Double newLowerBound)
	{
		Double oldLowerBound = lowerBound;
		lowerBound = newLowerBound;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__LOWER_BOUND, oldLowerBound, lowerBound));
	}

	/**
	 * Returns the value of the '<em><b>Upper Bound</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * b2 of section 4.1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Upper Bound</em>' attribute.
	 * @see #setUpperBound(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_UpperBound()
	 * @generated
	 */
	public Double getUpperBound()
	{
		return upperBound;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#getUpperBound <em>Upper Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newUpperBound the new value of the '<em>Upper Bound</em>' attribute.
	 * @see #getUpperBound()
	 * @generated
	 */
	public void setUpperBound(Double newUpperBound)
	{
		Double oldUpperBound = upperBound;
		upperBound = newUpperBound;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__UPPER_BOUND, oldUpperBound, upperBound));
	}

	/**
	 * Returns the value of the '<em><b>Prior Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The coefficient of variation of the error in premiums or priors, as the user judges it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Prior Cv</em>' attribute.
	 * @see #setPriorCv(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_PriorCv()
	 * @generated
	 */
	public double getPriorCv()
	{
		return priorCv;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#getPriorCv <em>Prior Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPriorCv the new value of the '<em>Prior Cv</em>' attribute.
	 * @see #getPriorCv()
	 * @generated
	 */
	public void setPriorCv(double newPriorCv)
	{
		double oldPriorCv = priorCv;
		priorCv = newPriorCv;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__PRIOR_CV, oldPriorCv, priorCv));
	}

	/**
	 * Returns the value of the '<em><b>One Year</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether to move each image on by a year and reserve again, for the run-off result.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>One Year</em>' attribute.
	 * @see #setOneYear(boolean)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_OneYear()
	 * @generated
	 */
	public boolean isOneYear()
	{
		return oneYear;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#isOneYear <em>One Year</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newOneYear the new value of the '<em>One Year</em>' attribute.
	 * @see #isOneYear()
	 * @generated
	 */
	public void setOneYear(boolean newOneYear)
	{
		boolean oldOneYear = oneYear;
		oneYear = newOneYear;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__ONE_YEAR, oldOneYear, oneYear));
	}

	/**
	 * Returns the value of the '<em><b>Run Off Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Moves each image on by this many periods, in place of a year.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run Off Periods</em>' attribute.
	 * @see #setRunOffPeriods(Integer)
	 * @see org.runoff.model.internal.study.StudyPackage#getBichOptions_RunOffPeriods()
	 * @generated
	 */
	public Integer getRunOffPeriods()
	{
		return runOffPeriods;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BichOptions#getRunOffPeriods <em>Run Off Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRunOffPeriods the new value of the '<em>Run Off Periods</em>' attribute.
	 * @see #getRunOffPeriods()
	 * @generated
	 */
	public void setRunOffPeriods(Integer newRunOffPeriods)
	{
		Integer oldRunOffPeriods = runOffPeriods;
		runOffPeriods = newRunOffPeriods;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BICH_OPTIONS__RUN_OFF_PERIODS, oldRunOffPeriods, runOffPeriods));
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
			case StudyPackage.BICH_OPTIONS__REPETITIONS:
				return getRepetitions();
			case StudyPackage.BICH_OPTIONS__SEED:
				return getSeed();
			case StudyPackage.BICH_OPTIONS__TARGET_PRECISION:
				return getTargetPrecision();
			case StudyPackage.BICH_OPTIONS__MAX_REPETITIONS:
				return getMaxRepetitions();
			case StudyPackage.BICH_OPTIONS__FIXED_REPORT_COUNTS:
				return isFixedReportCounts();
			case StudyPackage.BICH_OPTIONS__LOWER_BOUND:
				return getLowerBound();
			case StudyPackage.BICH_OPTIONS__UPPER_BOUND:
				return getUpperBound();
			case StudyPackage.BICH_OPTIONS__PRIOR_CV:
				return getPriorCv();
			case StudyPackage.BICH_OPTIONS__ONE_YEAR:
				return isOneYear();
			case StudyPackage.BICH_OPTIONS__RUN_OFF_PERIODS:
				return getRunOffPeriods();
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
			case StudyPackage.BICH_OPTIONS__REPETITIONS:
				setRepetitions((Integer)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__SEED:
				setSeed((Long)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__TARGET_PRECISION:
				setTargetPrecision((Double)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__MAX_REPETITIONS:
				setMaxRepetitions((Integer)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__FIXED_REPORT_COUNTS:
				setFixedReportCounts((Boolean)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__LOWER_BOUND:
				setLowerBound((Double)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__UPPER_BOUND:
				setUpperBound((Double)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__PRIOR_CV:
				setPriorCv((Double)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__ONE_YEAR:
				setOneYear((Boolean)newValue);
				return;
			case StudyPackage.BICH_OPTIONS__RUN_OFF_PERIODS:
				setRunOffPeriods((Integer)newValue);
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
			case StudyPackage.BICH_OPTIONS__REPETITIONS:
				setRepetitions(REPETITIONS_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__TARGET_PRECISION:
				setTargetPrecision(TARGET_PRECISION_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__MAX_REPETITIONS:
				setMaxRepetitions(MAX_REPETITIONS_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__FIXED_REPORT_COUNTS:
				setFixedReportCounts(FIXED_REPORT_COUNTS_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__LOWER_BOUND:
				setLowerBound(LOWER_BOUND_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__UPPER_BOUND:
				setUpperBound(UPPER_BOUND_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__PRIOR_CV:
				setPriorCv(PRIOR_CV_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__ONE_YEAR:
				setOneYear(ONE_YEAR_EDEFAULT);
				return;
			case StudyPackage.BICH_OPTIONS__RUN_OFF_PERIODS:
				setRunOffPeriods(RUN_OFF_PERIODS_EDEFAULT);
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
			case StudyPackage.BICH_OPTIONS__REPETITIONS:
				return repetitions != REPETITIONS_EDEFAULT;
			case StudyPackage.BICH_OPTIONS__SEED:
				return seed != SEED_EDEFAULT;
			case StudyPackage.BICH_OPTIONS__TARGET_PRECISION:
				return TARGET_PRECISION_EDEFAULT == null ? targetPrecision != null : !TARGET_PRECISION_EDEFAULT.equals(targetPrecision);
			case StudyPackage.BICH_OPTIONS__MAX_REPETITIONS:
				return maxRepetitions != MAX_REPETITIONS_EDEFAULT;
			case StudyPackage.BICH_OPTIONS__FIXED_REPORT_COUNTS:
				return fixedReportCounts != FIXED_REPORT_COUNTS_EDEFAULT;
			case StudyPackage.BICH_OPTIONS__LOWER_BOUND:
				return LOWER_BOUND_EDEFAULT == null ? lowerBound != null : !LOWER_BOUND_EDEFAULT.equals(lowerBound);
			case StudyPackage.BICH_OPTIONS__UPPER_BOUND:
				return UPPER_BOUND_EDEFAULT == null ? upperBound != null : !UPPER_BOUND_EDEFAULT.equals(upperBound);
			case StudyPackage.BICH_OPTIONS__PRIOR_CV:
				return priorCv != PRIOR_CV_EDEFAULT;
			case StudyPackage.BICH_OPTIONS__ONE_YEAR:
				return oneYear != ONE_YEAR_EDEFAULT;
			case StudyPackage.BICH_OPTIONS__RUN_OFF_PERIODS:
				return RUN_OFF_PERIODS_EDEFAULT == null ? runOffPeriods != null : !RUN_OFF_PERIODS_EDEFAULT.equals(runOffPeriods);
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
		result.append(" (repetitions: ");
		result.append(repetitions);
		result.append(", seed: ");
		result.append(seed);
		result.append(", targetPrecision: ");
		result.append(targetPrecision);
		result.append(", maxRepetitions: ");
		result.append(maxRepetitions);
		result.append(", fixedReportCounts: ");
		result.append(fixedReportCounts);
		result.append(", lowerBound: ");
		result.append(lowerBound);
		result.append(", upperBound: ");
		result.append(upperBound);
		result.append(", priorCv: ");
		result.append(priorCv);
		result.append(", oneYear: ");
		result.append(oneYear);
		result.append(", runOffPeriods: ");
		result.append(runOffPeriods);
		result.append(')');
		return result.toString();
	}

} // BichOptions
